package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.Models;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.metric.Boxes;
import org.nacre.mesher.metric.Tensor;

class AdaptTest {
    @TempDir
    Path folder;

    private final Mesh cube = Boxes.cube(3);

    private Path write(Mesh mesh, String name) throws IOException {
        MeshFiles.write(mesh, List.of(folder.resolve(name)), () -> false, warning -> {});
        return folder.resolve(name);
    }

    private JobResult run(Mesh mesh, Adaptation options) throws IOException {
        return Job.adapt(write(mesh, "in.vtu")).withAdaptation(options).run(Progress.NONE);
    }

    private static Adaptation byMetric() {
        return Adaptation.AUTOMATIC.withMetrics(List.of(FieldSource.named("m")));
    }

    private static Mesh withMetric(Mesh mesh, Function<Vec3, Tensor> metric) {
        return mesh.withFields(List.of(new Field("m", Field.Place.VERTEX, 6, Boxes.tensors(mesh, metric))));
    }

    private static double figure(JobResult result, String key) {
        return ((Number) Objects.requireNonNull(result.figures().get(key))).doubleValue();
    }

    private static double smooth(Vec3 p) {
        return Math.exp(-4 * p.dot(p)) + 0.2 * Math.sin(3 * p.x() + 2 * p.y()) + 0.3 * p.z() * p.z();
    }

    /** The L2 norm of the error of linear interpolation, at seeded points. */
    private static double error(Mesh mesh) {
        Random random = new Random(1);
        double sum = 0;
        for (int sample = 0; sample < 8 * mesh.cellCount(); sample++) {
            double[] weights = random.doubles(4).map(Math::log).toArray();
            Vec3 point = Vec3.ZERO;
            double linear = 0;
            for (int i = 0; i < 4; i++) {
                Vec3 corner = mesh.point(mesh.cellVertex(sample / 8, i));
                point = point.plus(weights[i] / Arrays.stream(weights).sum(), corner);
                linear += weights[i] / Arrays.stream(weights).sum() * smooth(corner);
            }
            sum += Integrity.volume(mesh, sample / 8) / 8 * Math.pow(smooth(point) - linear, 2);
        }
        return Math.sqrt(sum);
    }

    @Test
    void theInterpolationErrorOfASmoothFieldFallsAsTheCountToTheMinusTwoThirds() throws IOException {
        Mesh mesh = Boxes.cube(8);
        List<Mesh> meshes = new ArrayList<>();
        for (double complexity : new double[] {300, 300, 1000, 3000}) {
            mesh = run(
                            mesh.withFields(List.of(Boxes.scalar(mesh, "u", AdaptTest::smooth))),
                            Adaptation.AUTOMATIC
                                    .withFields(List.of(FieldSource.named("u")))
                                    .withComplexity(complexity))
                    .mesh();
            meshes.add(mesh);
        }
        for (int i = 2; i < 4; i++) {
            double order = Math.log(error(meshes.get(i)) / error(meshes.get(i - 1)))
                    / Math.log((double) meshes.get(i).cellCount()
                            / meshes.get(i - 1).cellCount());

            assertThat(order).isCloseTo(-2.0 / 3, within(0.05));
        }
        assertThat(mesh.cellCount()).isCloseTo(33000, withinPercentage(15));
        assertThat(error(mesh))
                .as("a uniform mesh of as many cells")
                .isLessThan(0.7 * error(Boxes.cube((int) Math.cbrt(mesh.cellCount() / 6.0) + 1)));
    }

    @Test
    void layersStayAndTheTetrahedraBeyondThemAdapt() throws IOException {
        Mesh hybrid = Job.mesh(Models.build(folder, "o.addCylinder(0, 0, 0, 2, 0, 0, 0.5)"))
                .withPatches(List.of(PatchRule.parse("ends:open=x=0,x=2")))
                .withSizes(Sizes.AUTOMATIC.withSize(0.15))
                .withLayers(Layers.AUTOMATIC.withCount(3).withFirstHeight(0.01).withGrowth(1.3))
                .run(Progress.NONE)
                .mesh();
        JobResult result = run(
                withMetric(hybrid, p -> Boxes.sheet(new Vec3(1, 0, 0), 0.01 + 0.3 * Math.abs(p.x() - 1), 0.2)),
                byMetric());
        Mesh mesh = result.mesh();

        assertThat(Integrity.assertSound(mesh)).isCloseTo(Integrity.assertSound(hybrid), withinPercentage(1e-9));
        assertThat(prisms(mesh)).isNotEmpty().isEqualTo(prisms(hybrid));
        assertThat(figure(result, "unit_edges_pct")).isGreaterThan(90);
        assertThat(figure(result, "min_metric_quality")).isGreaterThan(0.25);
        assertThat(figure(result, "max_anisotropy")).isGreaterThan(5);
    }

    private static List<Vec3> prisms(Mesh mesh) {
        return IntStream.range(0, 6 * mesh.cellCount())
                .filter(i -> mesh.cellType(i / 6) == CellType.PRISM)
                .mapToObj(i -> mesh.point(mesh.cellVertex(i / 6, i % 6)))
                .toList();
    }

    @Test
    void aMetricFromAMeditFileIsFollowedScaledAndCarriedOver() throws IOException {
        Tensor metric = Boxes.sheet(new Vec3(1, 2, 0), 0.05, 0.5);
        Adaptation options = Adaptation.AUTOMATIC.withMetrics(
                List.of(FieldSource.of(write(withMetric(cube, p -> metric), "m.sol"))));
        JobResult result = run(cube, options);

        assertThat(figure(result, "complexity")).isCloseTo(80, within(1e-9));
        assertThat(figure(result, "mean_anisotropy")).isBetween(8.0, 16.0);
        assertThat(result.summary()).anyMatch(line -> line.contains("% are unit"));
        assertThat(result.mesh().fields()).extracting(Field::name).containsExactly("m", "metric_quality", "anisotropy");
        assertThat(result.mesh().fields().get(0).value(70, 3)).isCloseTo(metric.xy(), within(1e-6));
        assertThat(figure(run(cube, options.withComplexity(30)), "complexity")).isCloseTo(30, within(1e-9));
    }

    @Test
    void aMetricIsCarriedOverByItsLogarithmAlsoFromAFileThatGivesAFieldToo() throws IOException {
        Function<Vec3, Tensor> metric = p -> Tensor.isotropic(0.15 * Math.pow(3, p.x()));
        Mesh given = withMetric(cube, metric).withFields(List.of(Boxes.scalar(cube, "u", AdaptTest::smooth)));
        Optional<Path> file = Optional.of(write(given, "flow.vtu"));
        Mesh mesh = run(
                        cube,
                        Adaptation.AUTOMATIC
                                .withMetrics(List.of(new FieldSource(file, "m")))
                                .withFields(List.of(new FieldSource(file, "u"))))
                .mesh();
        Field carried = mesh.fields().get(0);
        assertThat(mesh.vertexCount()).isGreaterThan(cube.vertexCount());
        for (int v = 0; v < mesh.vertexCount(); v++) {
            assertThat(carried.value(v, 0))
                    .isCloseTo(metric.apply(mesh.point(v)).xx(), withinPercentage(1e-5));
        }
    }

    @Test
    void theWindowsOfAnUnsteadyRunShareTheCellsAndEachStartsFromItsFirstSnapshot() throws IOException {
        Path other = write(Boxes.cube(4), "other.mesh");
        List<Path> snapshots = new ArrayList<>();
        for (double strength : new double[] {1, 3, 16}) {
            Mesh mesh = strength < 16 ? cube : Boxes.cube(4);
            snapshots.add(write(
                    mesh.withFields(List.of(Boxes.scalar(mesh, "u", p -> strength * p.dot(p)))), strength + ".sol"));
        }
        Adaptation options = Adaptation.AUTOMATIC
                .withComplexity(300)
                .withRecovery(Adaptation.Recovery.FIT)
                .withWindows(List.of(
                        new TimeWindow(Optional.empty(), snapshots.subList(0, 2)),
                        new TimeWindow(Optional.of(other), snapshots.subList(2, 3))));
        JobResult result = run(cube, options);

        assertThat(figure(result, "complexity")).isCloseTo(600 / (1 + Math.pow(8, 6.0 / 7)), withinPercentage(1));
        assertThat(result.mesh().fields().get(0).name()).isEqualTo("1.0");
        assertThatThrownBy(() -> run(cube, options.withWindow(2))).hasMessageContaining("its mesh must be");
    }

    @Test
    void aBadMetricIsRefusedWithItsVertex() throws IOException {
        Vec3 place = cube.point(6);
        assertThatThrownBy(() ->
                        run(withMetric(cube, p -> new Tensor(1, 1, 1, p.equals(place) ? 2 : 0, 0, 0)), byMetric()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("is not positive definite at vertex 7 (counting from 1), which is at " + place);
        Mesh holed = withMetric(cube, p -> new Tensor(1, p.equals(place) ? Double.NaN : 1, 1, 0, 0, 0));
        assertThatThrownBy(() -> run(holed, byMetric())).hasMessageContaining("is not finite at vertex 7");
        Adaptation fromFile = Adaptation.AUTOMATIC.withMetrics(List.of(FieldSource.of(write(holed, "m.sol"))));
        assertThatThrownBy(() -> run(cube, fromFile)).hasMessageContainingAll("m.sol", "'NaN'", "at vertex 7");
        assertThatThrownBy(() -> run(Boxes.cube(4), fromFile))
                .hasMessageContaining("values for 64 items, but the mesh has 125, so vertex 65");
        assertThatThrownBy(() -> run(cube.withFields(List.of(Boxes.scalar(cube, "m", p -> -1))), byMetric()))
                .hasMessageContaining("is no positive size at vertex 1 ");
    }

    @Test
    void otherMistakesAreExplained() throws IOException {
        Mesh given = withMetric(cube, p -> Tensor.isotropic(1e-4));
        assertThatThrownBy(() -> run(given, byMetric()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("asks for about 1.1e+13 cells");
        assertThatThrownBy(() -> run(given, Adaptation.AUTOMATIC)).hasMessageContaining("nothing to adapt to");
        assertThatThrownBy(() -> run(given, Adaptation.AUTOMATIC.withFields(List.of(FieldSource.named("p")))))
                .hasMessageContaining("has no field 'p'; it has m");
        assertThatThrownBy(() -> run(given, byMetric().withKept(List.of("top"))))
                .hasMessageContaining("no patch 'top'");
        assertThatThrownBy(() -> run(given, byMetric().withCad(Models.build(folder, "o.addSphere(5, 5, 5, 1)"))))
                .hasMessageContaining("does not lie on");
        assertThatThrownBy(() -> run(Boxes.cube(1, p -> p.times(-1), false), byMetric()))
                .isInstanceOfAny(IllegalArgumentException.class, IOException.class)
                .hasMessageContaining("in.vtu");
    }

    @Test
    void aFieldWithNoCurvatureGivesAUniformMesh() throws IOException {
        Mesh given =
                cube.withFields(List.of(Boxes.scalar(cube, "linear", Vec3::x), Boxes.scalar(cube, "constant", p -> 7)));
        JobResult result = run(
                given,
                Adaptation.AUTOMATIC.withComplexity(100).withFields(List.of(FieldSource.of(write(given, "both.vtu")))));

        Mesh mesh = result.mesh();
        assertThat(IntStream.range(0, mesh.cellCount())
                        .mapToDouble(cell ->
                                mesh.point(mesh.cellVertex(cell, 0)).distance(mesh.point(mesh.cellVertex(cell, 1)))
                                        * Math.cbrt(100)))
                .allMatch(length -> length > 0.6 && length < 1.6);
        assertThat(result.warnings()).containsExactly("The field 'constant' is constant, so it asks for no sizes.");
    }
}
