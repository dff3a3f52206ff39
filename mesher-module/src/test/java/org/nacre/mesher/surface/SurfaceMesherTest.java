package org.nacre.mesher.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.Models;
import org.nacre.mesher.SurfaceFacts;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.JobResult;
import org.nacre.mesher.job.Progress;
import org.nacre.mesher.job.Sizes;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Faces;

class SurfaceMesherTest {
    private static final String DRILLED_BLOCK =
            "o.cut([(3, o.addBox(0, 0, 0, 2, 2, 1))], [(3, o.addCylinder(1, 1, -1, 0, 0, 3, 0.5))])";

    @TempDir
    Path folder;

    static Stream<Arguments> solids() {
        double pi = Math.PI;
        return Stream.of(
                Arguments.of("sphere", "o.addSphere(0, 0, 0, 1)", 2, 4 * pi, 4 * pi / 3),
                Arguments.of("cone", "o.addCone(0, 0, 0, 0, 0, 2, 1, 0)", 2, pi + pi * Math.sqrt(5), 2 * pi / 3),
                Arguments.of("torus", "o.addTorus(0, 0, 0, 1.5, 0.6)", 0, 4 * pi * pi * 0.9, 2 * pi * pi * 1.5 * 0.36),
                Arguments.of("drilled block", DRILLED_BLOCK, 0, 16 + pi / 2, 4 - pi / 4),
                Arguments.of(
                        "hollow ball",
                        "o.cut([(3, o.addSphere(0, 0, 0, 1.5))], [(3, o.addSphere(0, 0, 0, 1))])",
                        4,
                        13 * pi,
                        4 * pi / 3 * 2.375),
                Arguments.of(
                        "NURBS spheroid",
                        "o.dilate([(3, o.addSphere(0, 0, 0, 1))], 0, 0, 0, 1, 1, 2)",
                        2,
                        2 * pi * (1 + 4 * pi / Math.sqrt(27)),
                        8 * pi / 3));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("solids")
    void aSolidGetsAClosedOutwardMeshOfGoodTriangles(String name, String python, int euler, double area, double volume)
            throws IOException {
        JobResult result = mesh(python, Sizes.AUTOMATIC.withSize(0.08));

        SurfaceFacts facts = SurfaceFacts.of(result.mesh());
        assertThat(facts.unpairedEdges()).isZero();
        assertThat(facts.eulerNumber()).isEqualTo(euler);
        assertThat(facts.area()).isCloseTo(area, withinPercentage(0.3));
        assertThat(facts.volume()).isCloseTo(volume, withinPercentage(0.6));
        assertThat(facts.minAngle()).isGreaterThan(28);
        assertThat(facts.longestEdge()).isLessThanOrEqualTo(0.08 * Math.sqrt(2));
        assertThat((double) result.figures().get("mean_quality")).isGreaterThan(0.97);
        assertThat((double) result.figures().get("min_angle")).isCloseTo(facts.minAngle(), within(1e-6));
    }

    @Test
    void everyVertexLiesOnTheCadAndKnowsWhere() throws IOException {
        Mesh mesh =
                mesh("o.addCylinder(0, 0, 0, 0, 0, 2, 0.5)", Sizes.AUTOMATIC).mesh();

        for (int v = 0; v < mesh.vertexCount(); v++) {
            Vec3 point = mesh.point(v);
            boolean onSide = Math.abs(Math.hypot(point.x(), point.y()) - 0.5) < 1e-12;
            boolean onEnd = Math.abs(Math.abs(point.z() - 1) - 1) < 1e-12;
            boolean onSeam = onSide && point.x() > 0.5 - 1e-12;
            assertThat(onSide || onEnd).as("%s is on the cylinder", point).isTrue();
            assertThat(mesh.cadEntity(v).orElseThrow().dimension())
                    .isEqualTo(onSeam && onEnd ? 0 : onSeam || (onSide && onEnd) ? 1 : 2);
        }
    }

    @ParameterizedTest
    @CsvSource({"24, 0.001, 0.2618", "48, 0.001, 0.1309", "48, 0.2, 0.2", "0, 0.001, 0.4"})
    void curvatureAndTheFloorSetTheSizeOnAUnitSphere(int curvature, double floor, double edge) throws IOException {
        Mesh mesh = mesh(
                        "o.addSphere(0, 0, 0, 1)",
                        Sizes.AUTOMATIC.withSize(0.4).withCurvature(curvature).withMinSize(floor))
                .mesh();

        double meanEdge = Math.sqrt(SurfaceFacts.of(mesh).area() / mesh.faceCount() * 4 / Math.sqrt(3));
        assertThat(meanEdge).isCloseTo(edge, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.4})
    void sizesGrowFromASmallHoleByTheGradation(double gradation) throws IOException {
        Mesh mesh = mesh(
                        "o.cut([(2, o.addRectangle(-1, -1, 0, 2, 2))], [(2, o.addDisk(0, 0, 0, 0.02, 0.02))])",
                        Sizes.AUTOMATIC.withSize(1).withMinSize(1e-4).withGradation(gradation))
                .mesh();

        double meanRatio = IntStream.range(0, mesh.faceCount())
                .mapToDouble(f -> {
                    Vec3 a = mesh.point(mesh.faceVertex(f, 0));
                    Vec3 b = mesh.point(mesh.faceVertex(f, 1));
                    double wanted = 0.02 * 2 * Math.PI / 24
                            + Math.log(gradation) * (a.plus(b).length() / 2 - 0.02);
                    return a.distance(b) / wanted;
                })
                .average()
                .orElseThrow();
        assertThat(meanRatio).isCloseTo(1, within(0.15));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "o.addCylinder(0, 0, 0, 0, 0, 5, 0.02)",
                "o.addSphere(0, 0, 0, 0.1)",
                "o.addTorus(0, 0, 0, 1, 0.05)",
                "o.cut([(3, o.addCylinder(0, 0, 0, 0, 0, 1, 1))], [(3, o.addCylinder(0.19, 0.05, -1, 0, 0, 3, 0.8))])",
                "o.cut([(3, o.addSphere(0, 0, 0, 1))], [(3, o.addSphere(0, 0.003, 0, 0.99))])"
            })
    void aSizeFarTooLargeStillGivesAClosedMesh(String python) throws IOException {
        SurfaceFacts facts = SurfaceFacts.of(
                mesh(python, Sizes.AUTOMATIC.withSize(1).withMinSize(1).withCurvature(0))
                        .mesh());

        assertThat(facts.unpairedEdges()).isZero();
        assertThat(facts.volume()).isPositive();
    }

    @Test
    void aMillimetrePartAKilometreAwayMeshesLikeAnyOther() throws IOException {
        Mesh near = mesh(DRILLED_BLOCK, Sizes.AUTOMATIC).mesh();
        Path far = Models.build(folder, DRILLED_BLOCK + "\no.translate(o.getEntities(3), 1e6, -1e6, 1e6)");

        Mesh mesh = Job.surface(far)
                .withReading(ReadOptions.DEFAULTS.withScale(1e-3))
                .run(Progress.NONE)
                .mesh();

        assertThat((double) mesh.faceCount()).isCloseTo(near.faceCount(), withinPercentage(3));
        assertThat(SurfaceFacts.of(mesh).minAngle()).isGreaterThan(28);
        assertThat(SurfaceFacts.of(mesh).volume()).isCloseTo(1e-9 * (4 - Math.PI / 4), withinPercentage(0.3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"step/screw.step", "step/linkrods.step", "occ/bottle.brep", "iges/hammer.iges"})
    void realModelsAreWatertightWithNoOptions(String name) throws IOException {
        Path file = Path.of("/usr/share/opencascade/data", name);
        double area = CadFiles.read(file, ReadOptions.DEFAULTS, () -> false).faces().stream()
                .mapToDouble(CadFace::area)
                .sum();

        SurfaceFacts facts =
                SurfaceFacts.of(Job.surface(file).run(Progress.NONE).mesh());

        assertThat(facts.unpairedEdges()).isZero();
        assertThat(facts.area()).isCloseTo(area, withinPercentage(0.7));
        assertThat(facts.volume()).isPositive();
    }

    @Test
    void facesThatCrossAreRefusedWithThePlace() throws IOException {
        Path file = Models.build(
                folder,
                "o.addRectangle(-1, -1, 0, 2, 2)\n"
                        + "o.rotate([(2, o.addRectangle(-0.5, -0.53, 0, 1, 1))], 0, 0, 0, 1, 0, 0, 1)");

        assertThatThrownBy(() -> Job.surface(file).run(Progress.NONE))
                .isInstanceOfSatisfying(MeshingException.class, failure -> {
                    assertThat(failure).hasMessageContaining("crosses itself").hasMessageContaining("CAD face");
                    assertThat(Math.hypot(failure.place().y(), failure.place().z()))
                            .isLessThan(0.06);
                });
    }

    private JobResult mesh(String python, Sizes sizes) throws IOException {
        return Job.surface(Models.build(folder, python)).withSizes(sizes).run(Progress.NONE);
    }

    @Test
    void theFrontLeavesNoSeamsOnAFaceThatCanBeUnrolled() throws IOException {
        JobResult result = mesh(
                "o.addCone(0, 0, 0, 0, 0, 2, 1, 0.6)",
                Sizes.AUTOMATIC.withSize(0.02).withCurvature(0));

        assertThat((double) result.figures().get("mean_quality")).isGreaterThan(0.998);
    }

    @Test
    void theBoxOfEachFaceIsThatOfItsVertices() throws IOException {
        Path file = Path.of("/usr/share/opencascade/data/step/linkrods.step");
        Mesh mesh = Job.surface(file)
                .withSizes(Sizes.AUTOMATIC.withSize(0.03).withCurvature(0))
                .run(Progress.NONE)
                .mesh();

        for (CadFace face :
                CadFiles.read(file, ReadOptions.DEFAULTS, () -> false).faces()) {
            Box box = IntStream.range(0, mesh.faceCount())
                    .filter(f -> mesh.faceCadFace(f) == face.number())
                    .flatMap(f -> Arrays.stream(Faces.vertices(mesh, f)))
                    .mapToObj(v -> new Box(mesh.point(v), mesh.point(v)))
                    .reduce(Box::union)
                    .orElseThrow();
            assertThat(box.min().distance(face.box().min())
                            + box.max().distance(face.box().max()))
                    .as("face %d", face.number())
                    .isLessThan(0.005);
        }
    }
}
