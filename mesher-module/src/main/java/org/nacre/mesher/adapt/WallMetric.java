package org.nacre.mesher.adapt;

import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.metric.Spectrum;
import org.nacre.mesher.metric.Tensor;

/**
 * The metric of a boundary layer (section 2.6): across the wall, a size that grows with the distance from it.
 *
 * <p>The paper's size is exponential in the distance. Ours is linear in it, which makes it exponential in the number of
 * the layer, as in a stack of prisms. It is found anew at each point, since a coarse grid cannot hold it. The sizes
 * along the wall are those of the metric that it refines, but on a curved wall no edge may be so long that it leaves
 * its layer.
 */
public final class WallMetric implements BiFunction<Vec3, Tensor, Tensor> {
    private final Shape shape;
    private final IntPredicate isWall;
    private final double rate;
    private final double atWall;

    /** For each triangle of a wall, the absolute curvature. */
    private final double[] curvatures;

    WallMetric(Shape shape, IntPredicate isWall, double firstHeight, double growth) {
        this.shape = shape;
        this.isWall = isWall;
        rate = Math.log(growth);
        atWall = firstHeight * rate / (growth - 1);
        curvatures = new double[Tensor.SIZE * shape.hull.count()];
        IntStream.range(0, shape.hull.count())
                .filter(f -> isWall.test(f) && shape.isCurved(shape.sheet(f)))
                .forEach(f -> {
                    Tensor sum = SurfaceMetric.quadric(shape, 3 * f)
                            .plus(1, SurfaceMetric.quadric(shape, 3 * f + 1))
                            .plus(1, SurfaceMetric.quadric(shape, 3 * f + 2));
                    Spectrum.of(sum).map(value -> 2 * Math.abs(value) / 3).put(curvatures, f);
                });
    }

    /** Whether any triangle that may be remeshed is on a wall. */
    public boolean hasWalls() {
        return IntStream.range(0, shape.hull.count()).anyMatch(isWall);
    }

    /** About what the layers add to the complexity of the metrics at the grid's vertices. */
    public double complexity(double[] metrics) {
        double sum = 0;
        for (int h = 0; h < shape.hull.tails.length; h++) {
            if (isWall.test(h / 3)) {
                Tensor metric = Tensor.of(metrics, shape.hull.tails[h]);
                Vec3 area = shape.hull.area(h / 3);
                double across = Math.sqrt(metric.solve(area.unit()).dot(area.unit()));
                for (double size = atWall * Math.exp(rate / 2); size < across; size *= Math.exp(rate)) {
                    sum += area.length()
                            / 6
                            * size
                            * (refine(metric, h / 3, area.unit(), size).density() - metric.density());
                }
            }
        }
        return sum;
    }

    /** The metric at a point, refined for the nearest wall and, in a corner, for the nearest that faces another way. */
    @Override
    public Tensor apply(Vec3 point, Tensor metric) {
        double reach = Math.min(
                Double.MAX_VALUE, 1 / (rate * Math.sqrt(Spectrum.of(metric).least())));
        int first = shape.nearest(point, reach, isWall);
        if (first == Simplices.NONE) {
            return metric;
        }
        Shape.Spot spot = shape.over(first, point);
        int second = shape.nearest(
                point,
                reach,
                f -> shape.sheet(f) != shape.sheet(first)
                        && isWall.test(f)
                        && Math.abs(shape.normal(3 * f).dot(spot.normal())) < Math.sqrt(0.5));
        Tensor refined = refine(metric, point, spot);
        return second == Simplices.NONE ? refined : refine(refined, point, shape.over(second, point));
    }

    /** Beyond a convex edge of the wall, the direction is that to the edge. */
    private Tensor refine(Tensor metric, Vec3 point, Shape.Spot spot) {
        Vec3 offset = point.minus(spot.point());
        Vec3 across = offset.length() > atWall / 2 && Math.abs(offset.unit().dot(spot.normal())) < 0.99
                ? offset.unit()
                : spot.normal();
        return refine(metric, spot.triangle(), across, atWall + rate * offset.length());
    }

    private Tensor refine(Tensor metric, int triangle, Vec3 across, double size) {
        double lacking = 1 / (size * size) - 1 / metric.solve(across).dot(across);
        if (lacking <= 0) {
            return metric;
        }
        // The demand of the curvature fades with that of the layer, and is never finer than it.
        Tensor curvature = Tensor.of(curvatures, triangle);
        Tensor along = curvature.trace() > 0
                ? metric.intersect(curvature.times(Math.min(Math.sqrt(lacking), lacking / curvature.trace())))
                : metric;
        return along.plus(
                Math.max(0, 1 / (size * size) - 1 / along.solve(across).dot(across)), across);
    }
}
