package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.Models;
import org.nacre.mesher.SurfaceFacts;
import org.nacre.mesher.format.CheckMesh;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.numerics.Faces;

/** Slivers, tiny features and gaps, and the ways to ask for sizes. */
class DirtyCadTest {
    private static final String CUBE = "o.addBox(0, 0, 0, 1, 1, 1)";
    private static final Sizes TENTH = Sizes.AUTOMATIC.withSize(0.1);

    @TempDir
    Path folder;

    @Test
    void sliversOfASmoothWallVanishAndTheVerticesStayOnIt() throws IOException {
        Mesh mesh = surface("""
                parts = [o.addCylinder(0, 0, z, 0, 0, h, 0.5) for z, h in ((0, 0.5), (0.5, 0.001), (0.501, 0.499))]
                gmsh.option.setNumber('Geometry.OCCUnionUnify', 0)
                o.fuse([(3, parts[0])], [(3, part) for part in parts[1:]])""", TENTH, 5);
        assertThat(SurfaceFacts.of(mesh).minAngle()).isGreaterThan(28);
        assertThat(points(mesh))
                .allMatch(p ->
                        Math.abs(Math.hypot(p.x(), p.y()) - 0.5) < 1e-9 || Math.abs(p.z() * (1 - p.z())) < 1e-12);
    }

    @Test
    void aTinyEdgeOnARidgeVanishesButAPatchBorderStays() throws IOException {
        Job job = Job.surface(Models.build(
                        folder, "o.fragment([(3, " + CUBE + ")], [(2, o.addRectangle(0.5, 0, 1, 0.001, 1))])"))
                .withSizes(TENTH);
        SurfaceFacts relaxed = SurfaceFacts.of(job.run(Progress.NONE).mesh());
        assertThat(relaxed.minAngle()).isGreaterThan(28);
        assertThat(relaxed.volume()).isCloseTo(1, within(1e-12));

        int strip = CadFiles.read(job.input(), ReadOptions.DEFAULTS, () -> false).faces().stream()
                .filter(face -> face.area() < 0.01)
                .findFirst()
                .orElseThrow()
                .number();
        Mesh kept = job.withPatches(List.of(PatchRule.parse("slot=" + strip)))
                .run(Progress.NONE)
                .mesh();
        assertThat(faces(kept, f -> Faces.patch(kept, f).name().equals("slot"))
                        .mapToDouble(f -> Faces.area(kept, f).length())
                        .sum())
                .isCloseTo(0.001, within(1e-12));
    }

    @Test
    void aBluntTrailingEdgeAHundredthOfTheSizeKeepsItsShape() throws IOException {
        Mesh mesh = surface("o.addWedge(0, 0, 0, 0.2, 1, 1, ltx=0.001)", TENTH, 6);
        assertThat(SurfaceFacts.of(mesh).volume()).isCloseTo(0.1005, within(1e-12));
        assertThat(mesh.faceCount()).isLessThan(8000);
    }

    @Test
    void aFilletAThousandthOfTheSizeCostsLittleAndKeepsItsEdgeSharp() throws IOException {
        Mesh mesh = surface(CUBE + "\no.fillet([1], [1, 5], [1e-4])", TENTH, 8);
        assertThat(mesh.faceCount()).isLessThan(30_000);
        assertThat(SurfaceFacts.of(mesh).volume()).isCloseTo(1, within(2e-4));
        assertThat(SurfaceFacts.of(mesh).minAngle()).isGreaterThan(10);
    }

    @Test
    void aThinWallRefinesByItself() throws IOException {
        String plate = "o.addBox(0, 0, 0, 2, 2, 0.02)";
        IntPredicate any = f -> true;
        Mesh mesh = surface(plate, TENTH, 6);
        assertThat(meanEdge(mesh, p -> p.minus(new Vec3(1, 1, 0)).length() < 0.3))
                .isCloseTo(0.04, withinPercentage(12));
        assertThat(faces(surface(plate, TENTH.withProximity(0), 6), any).count())
                .isLessThan(mesh.faceCount() / 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sphere:0.5,0.5,0,0.3=0.04",
                "box:0.2,0.2,-1,0.8,0.8,0.3=0.04",
                "line:0.3,0.5,0,0.7,0.5,0,0.25=0.04",
                "triangle:0.2,0.3,0,0.8,0.3,0,0.5,0.9,0,0.25=0.04"
            })
    void aSourceSetsTheSizeOnTheSurfaceAndInTheVolume(String text) throws IOException {
        SizeSource source = SizeSource.parse(text);
        assertThat(SizeSource.parse(source.toString())).isEqualTo(source);
        Mesh mesh = Job.mesh(Models.build(folder, CUBE))
                .withSizes(Sizes.AUTOMATIC.withSize(0.2).withSources(List.of(source)))
                .withLayers(Layers.AUTOMATIC.withCount(0))
                .run(Progress.NONE)
                .mesh();
        assertThat(meanEdge(mesh, p -> source.distance(p) == 0)).isCloseTo(0.04, withinPercentage(10));
        assertThat(meanEdge(mesh, p -> p.z() == 1)).isGreaterThan(0.13);
        assertThat(IntStream.range(0, mesh.cellCount())
                        .filter(c -> mesh.point(mesh.cellVertex(c, 0)).distance(new Vec3(0.5, 0.5, 0.12)) < 0.08)
                        .mapToDouble(c -> mesh.point(mesh.cellVertex(c, 0)).distance(mesh.point(mesh.cellVertex(c, 1))))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.04, withinPercentage(18));
    }

    @Test
    void aBackgroundMeshGivesSizesThatAreLinearInItsCells() throws IOException {
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        Stream.of(Vec3.ZERO, new Vec3(4, 0, 0), new Vec3(0, 4, 0), new Vec3(0, 0, 4))
                .forEach(builder::addVertex);
        builder.addCell(CellType.TETRAHEDRON, 0, 1, 2, 3);
        Path file = folder.resolve("sizes.vtu");
        MeshFiles.write(
                builder.build()
                        .withFields(List.of(
                                new Field("size", Field.Place.VERTEX, 1, new double[] {0.03, 0.27, 0.03, 0.03}))),
                List.of(file),
                () -> false,
                warning -> {});
        Mesh mesh = surface(CUBE, Sizes.AUTOMATIC.withSize(0.5).withBackground(file), 6);
        assertThat(meanEdge(mesh, p -> p.x() == 0)).isCloseTo(0.03, withinPercentage(10));
        assertThat(meanEdge(mesh, p -> p.x() == 1)).isCloseTo(0.09, withinPercentage(10));
    }

    @Test
    void aDeviationBoundsTheSagOfTheTriangles() throws IOException {
        Mesh mesh = surface(
                "o.addSphere(0, 0, 0, 1)",
                Sizes.AUTOMATIC.withSize(1).withCurvature(0).withDeviation(0.002),
                1);
        assertThat(faces(mesh, f -> true)
                        .mapToDouble(f -> 1 - Faces.middle(mesh, f).length())
                        .average()
                        .orElseThrow())
                .isBetween(0.0015, 0.0021);
    }

    @Test
    void stretchedTrianglesFollowARodWithFarFewerOfThem() throws IOException {
        String rod = "o.addCylinder(0, 0, 0, 0, 0, 4, 0.1)";
        Mesh plain = surface(rod, Sizes.AUTOMATIC.withSize(0.3), 3);
        Mesh stretched = surface(rod, Sizes.AUTOMATIC.withSize(0.3).withAnisotropy(6), 3);
        assertThat(stretched.faceCount()).isLessThan(plain.faceCount() / 3);
        assertThat(SurfaceFacts.of(stretched).volume()).isCloseTo(0.04 * Math.PI, withinPercentage(1.5));
        assertThat(points(stretched))
                .allMatch(p ->
                        Math.abs(Math.hypot(p.x(), p.y()) - 0.1) < 1e-9 || Math.abs(p.z() * (4 - p.z())) < 1e-12);
    }

    @Test
    void aWideGapIsListedAndSewingClosesItOnRequest() throws IOException {
        Job job = Job.surface(Models.build(
                        folder,
                        CUBE + "\no.remove([(3, 1)])\nlid = o.copy([(2, 6)])\no.remove([(2, 6)])\no.translate(lid, "
                                + "0, 0, 0.002)"))
                .withSizes(TENTH);
        assertThat(job.run(Progress.NONE).warnings())
                .filteredOn(text -> text.contains("open edge at ("))
                .hasSize(8);
        JobResult sewn = job.withReading(ReadOptions.DEFAULTS.withSewing(0.005)).run(Progress.NONE);
        assertThat(sewn.warnings()).singleElement().asString().contains("Sewing closed 8", "0.00500");
        assertThat(SurfaceFacts.of(sewn.mesh()).unpairedEdges()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "o.cut([(3, o.addBox(0, 0, 0, 2, 1, 1))], [(3, o.addCylinder(0.4, 0.5, -1, 0, 0, 3, "
                        + "0.2))]) | a=x=0 b=x=2 c=z=0 d=z=1 | a,b c,d",
                "o.cut([(3, o.addCylinder(0, 0, 0, 0, 0, 1, 1, angle=pi/2))], [(3, o.addCylinder(0, "
                        + "0, -1, 0, 0, 3, 0.4))]) | a=y=0 b=x=0 top:open=z=1 | a,b:z",
                "o.addCylinder(0, 0, 0, 2, 0, 0, 0.5) | a=x=0 b=x=2 | a,b"
            })
    void periodicPatchesMatchWithTheirLayersAndCheckMeshCouplesThem(String model, String patches, String pairs)
            throws IOException {
        Mesh mesh = Job.mesh(Models.build(folder, model))
                .withSizes(
                        Sizes.AUTOMATIC.withSize(0.15).withSources(List.of(SizeSource.parse("point:0,0.45,0.1=0.05"))))
                .withLayers(Layers.AUTOMATIC.withCount(5).withFirstHeight(0.008))
                .withPatches(Stream.of(patches.split(" ")).map(PatchRule::parse).toList())
                .withPeriodic(
                        Stream.of(pairs.split(" ")).map(PeriodicRule::parse).toList())
                .run(Progress.NONE)
                .mesh();
        Integrity.assertSound(mesh);
        assertThat(CheckMesh.run(mesh, folder).log()).contains("Mesh OK.", "Coupled point location match");
        assertThat(Files.readString(folder.resolve("constant/polyMesh/boundary")))
                .contains("cyclic");
        assertThat(faces(mesh, f -> Faces.patch(mesh, f).name().equals("b")).map(mesh::faceSize))
                .contains(3, 4);
    }

    @Test
    void periodicPatchesThatDifferAreRefusedWithThePlace() throws IOException {
        Job job = Job.surface(Models.build(folder, "o.addCone(0, 0, 0, 1, 0, 0, 0.5, 0.6)"))
                .withPatches(List.of(PatchRule.parse("a=x=0"), PatchRule.parse("b=x=1")))
                .withPeriodic(List.of(PeriodicRule.parse("a,b")));
        assertThatThrownBy(() -> job.run(Progress.NONE)).hasMessageContaining("do not match: the edge at (");
    }

    /** Meshes a model of so many faces, and asserts that the mesh is closed. */
    private Mesh surface(String python, Sizes sizes, int faces) throws IOException {
        JobResult result =
                Job.surface(Models.build(folder, python)).withSizes(sizes).run(Progress.NONE);
        assertThat(result.figures()).containsEntry("cad_faces", faces);
        assertThat(SurfaceFacts.of(result.mesh()).unpairedEdges()).isZero();
        return result.mesh();
    }

    private static IntStream faces(Mesh mesh, IntPredicate test) {
        return IntStream.range(0, mesh.faceCount()).filter(test);
    }

    private static List<Vec3> points(Mesh mesh) {
        return IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::point).toList();
    }

    private static double meanEdge(Mesh mesh, Predicate<Vec3> where) {
        return faces(mesh, f -> where.test(Faces.middle(mesh, f)))
                .mapToDouble(
                        f -> Math.sqrt(4 / Math.sqrt(3) * Faces.area(mesh, f).length()))
                .average()
                .orElseThrow();
    }
}
