package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.Domain;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.Models;
import org.nacre.mesher.format.CheckMesh;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.quality.SurfaceQuality;

/** The tasks grid and march, and quadrilaterals among triangles, from file to file. */
class StructuredJobsTest {
    private static final Layers STACK =
            Layers.AUTOMATIC.withCount(30).withFirstHeight(1e-4).withDistance(10);

    @TempDir
    static Path models;

    /** Faces: 1 a sphere; 2 and 3 a cone; 4 to 6 a cylinder; 7 to 12 a box; 13 to 16 a tube. */
    private static Path shapes;

    @TempDir
    Path folder;

    @BeforeAll
    static void build() throws IOException {
        shapes = Models.build(models, """
                o.addSphere(0, 0, 0, 1)
                o.addCone(4, 0, 0, 0, 0, 2, 1, 0)
                o.addCylinder(8, 0, 0, 0, 0, 2, 1)
                o.addBox(11, 0, 0, 1, 2, 3)
                o.cut([(3, o.addCylinder(16, 0, 0, 0, 0, 1, 1))], [(3, o.addCylinder(16, 0, 0, 0, 0, 1, 0.5))])
                """);
    }

    @Test
    void seamsAndPolesClose() throws IOException {
        JobResult result = Job.grid(shapes)
                .withGridding(faces("65x65", "1", "2", "4"))
                .withOutputs(List.of(folder.resolve("a.xyz")))
                .run(Progress.NONE);
        SurfaceQuality quality = SurfaceQuality.of(MeshFiles.read(folder.resolve("a.xyz")));
        assertThat(quality.area()).isCloseTo(Math.PI * (4 + Math.sqrt(5) + 4), withinPercentage(0.2));
        assertThat(quality.openEdges()).isEqualTo(3 * 64);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aFaceWithAHoleIsRefusedWithTheReason() {
        assertThatThrownBy(() ->
                        Job.grid(shapes).withGridding(faces("9x9", "13-16")).run(Progress.NONE))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageMatching("face 1\\d cannot take a structured grid: it has a hole.*");
    }

    @Test
    void theSixFacesOfABoxMarchOutAsOneGrid() throws IOException {
        Mesh mesh = Job.march(shapes)
                .withGridding(faces("7x7", "7-12"))
                .withLayers(Layers.AUTOMATIC.withDistance(1))
                .run(Progress.NONE)
                .mesh();
        assertThat(mesh.vertexCount()).isEqualTo((6 * 36 + 2) * 11);
        assertThat(Integrity.assertSound(mesh)).isBetween(22.0, 22 + 6 * Math.PI + 4 * Math.PI / 3);
    }

    @Test
    void planesOfSymmetryAreFoundWithAWarningAndAWrongOneIsRefused() throws IOException {
        Job job = Job.march(shapes).withGridding(faces("33x5", "4")).withLayers(Layers.AUTOMATIC.withDistance(1));
        JobResult result = job.run(Progress.NONE);
        assertThat(result.warnings()).hasSize(2).allMatch(text -> text.contains("taken as a plane of symmetry"));
        assertThat(Integrity.assertSound(result.mesh()))
                .isCloseTo(6 * 16 * Math.sin(Math.PI / 16), withinPercentage(0.01));
        assertThatThrownBy(() -> job.withDomain(Domain.INSIDE.withSymmetry(new AxisPlane(1, 0)))
                        .run(Progress.NONE))
                .hasMessageContaining("no open edge of the surface lies in the plane of symmetry y=0");
    }

    @Test
    void quadrilateralsMatchTheirNeighboursAndBearHexahedra() throws IOException {
        Path cone = Models.build(folder, "o.addCone(0, 0, 0, 0, 0, 2, 1, 0.6)");
        Mesh mesh = Job.mesh(cone)
                .withGridding(faces("2x2", "1"))
                .withSizes(Sizes.AUTOMATIC.withSize(0.2))
                .withLayers(Layers.AUTOMATIC.withCount(2))
                .run(Progress.NONE)
                .mesh();
        assertThat(Integrity.assertSound(mesh)).isCloseTo(2 * Math.PI / 3 * 1.96, withinPercentage(1));
        assertThat(IntStream.range(0, mesh.faceCount()))
                .allMatch(f -> mesh.faceSize(f) == (mesh.faceCadFace(f) == 1 ? 4 : 3));
        assertThat(IntStream.range(0, mesh.cellCount())
                        .filter(cell -> mesh.cellType(cell) == CellType.HEXAHEDRON)
                        .count())
                .isEqualTo(2
                        * IntStream.range(0, mesh.faceCount())
                                .filter(f -> mesh.faceCadFace(f) == 1)
                                .count());
    }

    @Test
    void quadrilateralsCloseRoundPolesAndAcrossSeveralFaces() throws IOException {
        Mesh mesh = Job.surface(shapes)
                .withGridding(faces("2x2", "1-2", "7-12"))
                .withSizes(Sizes.AUTOMATIC.withSize(0.3))
                .run(Progress.NONE)
                .mesh();
        assertThat(Faces.border(mesh, f -> true)).isEmpty();
        assertThat(Faces.volume(mesh, f -> true))
                .isCloseTo(6 + Math.PI * (4.0 / 3 + 2.0 / 3 + 2 + 0.75), withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"O, 0.01, false", "C, 0, false", "O, 0.01, true", "C, 0.01, false"})
    void aRoughAirfoilIsATwoDimensionalCaseForOpenFoam(Marching.Topology topology, double base, boolean adapts)
            throws IOException {
        Mesh mesh = Job.march(airfoil(base))
                .withLayers(STACK)
                .withMarching(Marching.AUTOMATIC.withTopology(topology).withAdaptLines(adapts))
                .run(Progress.NONE)
                .mesh();
        Integrity.assertSound(mesh);
        CheckMesh verdict = CheckMesh.run(mesh, folder);
        assertThat(verdict.log()).contains("Mesh has 2 solution (non-empty) directions");
        assertThat(verdict.faults()).allMatch(fault -> fault.contains("aspect ratio"));
    }

    @ParameterizedTest
    @CsvSource({"0, 121, 121", "0, 81, 81", "0.01, 121, 127"})
    void aFlatGridOnNewPointsIsRightHandedAndEndsEvenlyOnAGivenCircle(double base, int points, int ni)
            throws IOException {
        Path circle = folder.resolve("circle.dat");
        Files.write(
                circle,
                IntStream.rangeClosed(0, 80)
                        .mapToObj(i -> 5 * Math.cos(i * Math.PI / 40) + " " + 5 * Math.sin(i * Math.PI / 40))
                        .toList());
        Block grid = Job.march(airfoil(base))
                .withLayers(Layers.AUTOMATIC.withCount(30).withFirstHeight(1e-3))
                .withMarching(Marching.AUTOMATIC.withPoints(points).withSpan(0).withOuter(circle))
                .run(Progress.NONE)
                .mesh()
                .blocks()
                .get(0);
        assertThat(List.of(grid.ni(), grid.nj(), grid.nk())).containsExactly(ni, 31, 1);
        for (int i = 1; i < ni - 1; i++) {
            Vec3 end = grid.point(grid.index(i, 30, 0));
            assertThat(end.length()).isCloseTo(5, within(0.01));
            assertThat(end.distance(grid.point(grid.index(i - 1, 30, 0))))
                    .isCloseTo(10 * Math.PI / (ni - 1), withinPercentage(1));
            assertThat(grid.point(i + 1)
                            .minus(grid.point(i))
                            .cross(grid.point(i + ni).minus(grid.point(i)))
                            .z())
                    .isPositive();
            assertThat(grid.point(i + ni).distance(grid.point(i))).isCloseTo(1e-3, withinPercentage(20));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bump", "three-quarter-circle"})
    void thePapersCasesLoseLinesAndPassCheckMesh(String name) throws IOException {
        JobResult result =
                Recipes.read(example(name + ".toml")).withOutputs(List.of()).run(Progress.NONE);
        Integrity.assertSound(result.mesh());
        assertThat(pointsAlongI(result, "front_points")).isLessThan(pointsAlongI(result, "wall_points"));
        assertThat(CheckMesh.run(result.mesh(), folder).log()).contains("Mesh OK");
    }

    @Test
    void periodicSidesBecomeACyclicPair() throws IOException {
        Job job = Job.march(example("bump.xyz"))
                .withLayers(Layers.AUTOMATIC.withDistance(1))
                .withPeriodic(List.of(PeriodicRule.parse("imin,imax")))
                .withMarching(Marching.AUTOMATIC.withBoundaries(List.of(SideRule.parse("all=constrained"))));
        Mesh mesh = job.run(Progress.NONE).mesh();
        assertThat(mesh.periodicPairs())
                .singleElement()
                .satisfies(pair -> assertThat(pair.translation().distance(new Vec3(3, 0, 0)))
                        .isLessThan(1e-12));
        assertThat(CheckMesh.run(mesh, folder).log()).contains("Mesh OK");
    }

    private static int pointsAlongI(JobResult result, String key) {
        return Gridding.Points.parse(String.valueOf(result.figures().get(key))).ni();
    }

    private static Gridding faces(String points, String... faces) {
        return Gridding.AUTOMATIC.withFaces(List.of(faces)).withPoints(Gridding.Points.parse(points));
    }

    /** The tests run in the project's folder or in the module's. */
    private static Path example(String name) {
        return Path.of(Files.isDirectory(Path.of("examples")) ? "." : "..", "examples", "structured", name);
    }

    /** A section with ridges round its nose, and a trailing edge of some thickness. */
    private Path airfoil(double base) throws IOException {
        return Files.write(
                folder.resolve("foil.dat"),
                IntStream.rangeClosed(0, 160)
                        .mapToObj(i -> {
                            double angle = i * Math.PI / 80;
                            double x = (1 + Math.cos(angle)) / 2;
                            double ridges = 1 + 0.2 * Math.sin(25 * angle) * Math.pow(1 - x, 8);
                            return x + " "
                                    + (0.1 * ridges * Math.sin(angle) * Math.sin(angle / 2)
                                            + base / 2 * Math.cos(angle / 2));
                        })
                        .toList());
    }
}
