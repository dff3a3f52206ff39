package org.nacre.mesher.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;

class MetricsTest {
    private static final Tensor CURVATURE = new Tensor(2, -6, 1, 0.5, 3, -1);
    private static final Bounds FREE = new Bounds(0, 1e3, 1e4);

    private final Workers workers = Boxes.serial();
    private final Mesh cube = Boxes.cube(6);
    private final TetGrid grid = TetGrid.of(cube, workers);

    private static double quadratic(Vec3 p) {
        return 0.5 * CURVATURE.times(p).dot(p) + 3 * p.x() - 7;
    }

    private static double[] atVertices(TetGrid grid) {
        return IntStream.range(0, grid.vertexCount())
                .mapToObj(grid::point)
                .mapToDouble(MetricsTest::quadratic)
                .toArray();
    }

    private static double worstError(double[] hessians) {
        return IntStream.range(0, hessians.length / Tensor.SIZE)
                .mapToDouble(v -> Spectrum.of(Tensor.of(hessians, v).plus(-1, CURVATURE))
                        .map(Math::abs)
                        .trace())
                .max()
                .orElseThrow();
    }

    @Test
    void aProjectionIsRightOnTheBoundaryToo() {
        assertThat(worstError(Hessians.projected(grid, atVertices(grid), workers)))
                .isLessThan(1e-6);
    }

    @Test
    void aFitIsExactOnShearedUnevenCellsForValuesAtVerticesAndInCells() {
        Random random = new Random(1);
        TetGrid uneven = TetGrid.of(
                Boxes.cube(
                        5,
                        p -> new Vec3(
                                p.x() + 0.04 * random.nextDouble(),
                                p.y() + 0.04 * random.nextDouble(),
                                p.x() + 0.01 * p.z() + 0.5 * p.y()),
                        false),
                workers);
        double[] inCells = IntStream.range(0, uneven.count())
                .mapToObj(uneven::centre)
                .mapToDouble(MetricsTest::quadratic)
                .toArray();

        assertThat(worstError(Hessians.fitted(uneven, atVertices(uneven), false, workers)))
                .isLessThan(1e-4);
        assertThat(worstError(Hessians.fitted(uneven, inCells, true, workers))).isLessThan(1e-4);
    }

    @Test
    void theLpMetricHasItsComplexityAndTheExponentOfItsNorm() {
        double[] curvature = Boxes.tensors(cube, p -> new Tensor(4, 1, 1, 0, 0, 0).times(1 + p.x()));
        double[] metrics = new LpMetric(2, FREE, 100)
                .of(List.of(grid), List.of(curvature), 5000, workers)
                .get(0);

        assertThat(MetricField.complexity(grid, metrics)).isCloseTo(5000, withinPercentage(1e-6));
        assertThat(Tensor.of(metrics, 0).xx() / Tensor.of(metrics, 0).yy()).isCloseTo(4, within(1e-9));
        assertThat(Tensor.of(metrics, 6).xx() / Tensor.of(metrics, 0).xx())
                .isCloseTo(Math.pow(2, 4.0 / 7), within(1e-9));
    }

    @Test
    void theComplexityIsRightAfterBoundsAndGradation() {
        double[] curvature = Boxes.tensors(cube, p -> new Tensor(Math.pow(1e4, 1 - p.x()), 1e-6, 1e-6, 0, 0, 0));
        double[] metrics = new LpMetric(2, new Bounds(0, 0.3, 1e4), 1.3)
                .of(List.of(grid), List.of(curvature), 2000, workers)
                .get(0);

        assertThat(MetricField.complexity(grid, metrics)).isCloseTo(2000, withinPercentage(1.1));
        assertThat(Tensor.of(metrics, 0).yy()).isCloseTo(1 / 0.09, withinPercentage(3));
    }

    @Test
    void windowsAverageAbsoluteHessiansAndShareOneScale() {
        Window calm = new Window(grid);
        calm.add(0, Boxes.tensors(cube, p -> Tensor.isotropic(1)), workers);
        Window rough = new Window(grid);
        rough.add(0, Boxes.tensors(cube, p -> Tensor.isotropic(1).times(3)), workers);
        rough.add(0, Boxes.tensors(cube, p -> Tensor.isotropic(1).times(-13)), workers);
        List<double[]> curvatures = Stream.of(calm, rough)
                .map(window -> window.curvature(new double[] {1}, 1, workers))
                .toList();
        double[] complexities = new LpMetric(2, FREE, 100)
                .of(List.of(grid, grid), curvatures, 1000, workers).stream()
                        .mapToDouble(metrics -> MetricField.complexity(grid, metrics))
                        .toArray();

        assertThat(complexities[0] + complexities[1]).isCloseTo(2000, within(1e-6));
        assertThat(complexities[1] / complexities[0]).isCloseTo(Math.pow(8, 6.0 / 7), within(1e-9));
    }

    @Test
    void severalFieldsAreIntersectedWhateverTheirUnits() {
        Window window = new Window(grid);
        window.add(0, Boxes.tensors(cube, p -> new Tensor(5e5, 1e5, 1e5, 0, 0, 0)), workers);
        window.add(1, Boxes.tensors(cube, p -> new Tensor(0.1, -0.7, 0.1, 0, 0, 0)), workers);
        Tensor both = Tensor.of(window.curvature(new double[] {1e5, 0.1}, 1, workers), 3);

        assertThat(new double[] {both.xx(), both.yy(), both.zz()})
                .containsExactly(new double[] {5, 7, 1}, within(1e-9));
    }

    @Test
    void gradationSpreadsAThinSizeAndKeepsItThin() {
        double[] metrics = Boxes.tensors(
                cube, p -> p.length() == 0 ? Boxes.sheet(new Vec3(0, 0, 1), 0.001, 0.1) : Tensor.isotropic(1));
        double[] graded = Gradation.apply(grid, metrics, 1.5, workers);
        double factor = 1 + Math.log(1.5) * 10;

        assertThat(Math.pow(Tensor.of(graded, 6).xx(), -0.5)).isCloseTo(0.1 * factor, withinPercentage(1e-6));
        assertThat(Math.pow(Tensor.of(graded, 6).zz(), -0.5)).isCloseTo(0.001 * factor, withinPercentage(1e-6));
        assertThat(Gradation.apply(grid, graded, 1.5, workers)).isEqualTo(graded);
    }

    @Test
    void interpolationIsLogEuclideanAndAPointOutsideGetsTheNearestValue() {
        MetricField field = new MetricField(
                grid,
                Boxes.tensors(cube, p -> Tensor.isotropic(Math.pow(100, p.x()))),
                (point, metric) -> metric,
                workers);
        double[] weights = new double[4];
        for (Vec3 point : List.of(new Vec3(0.93, 0.81, 0.77), new Vec3(0.3, 1.5, 0.2))) {
            Tensor metric = field.at(point, field.locator().find(point, 0, weights), weights);

            assertThat(Math.pow(metric.yy(), -0.5)).isCloseTo(Math.pow(100, point.x()), withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 5})
    void besideFixedFacesTheSizeLeadsFromTheirsToTheOneAskedFor(double asked) {
        int[] floor = Faces.triangles(
                cube,
                IntStream.range(0, cube.faceCount())
                        .filter(f -> Faces.patch(cube, f).name().equals("z0"))
                        .toArray(),
                f -> {});
        double[] metrics = Transition.apply(grid, Boxes.tensors(cube, p -> Tensor.isotropic(asked)), floor, workers);
        double[] sizes = IntStream.range(0, 7)
                .mapToDouble(k -> Math.pow(Tensor.of(metrics, 24 + 49 * k).zz(), -0.5))
                .toArray();

        assertThat(sizes[0]).isBetween(0.12, 1.0 / 6);
        assertThat(sizes[1] / sizes[0]).isBetween(0.5, 1.5);
        assertThat(Arrays.stream(sizes)
                        .map(size -> -Math.abs(size - asked) - 1e-12 * size)
                        .map(miss -> Math.rint(1e9 * miss))
                        .toArray())
                .isSorted();
        assertThat(sizes[6]).isCloseTo(Math.min(asked, sizes[0] + 0.35), withinPercentage(5));
    }
}
