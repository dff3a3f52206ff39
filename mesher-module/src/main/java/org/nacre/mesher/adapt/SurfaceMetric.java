package org.nacre.mesher.adapt;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.metric.Bounds;
import org.nacre.mesher.metric.LeastSquares;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.metric.Spectrum;
import org.nacre.mesher.metric.Tensor;
import org.nacre.mesher.metric.TetGrid;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Triangulation;

/** Metrics from the curvature of the boundary (section 2.5). */
final class SurfaceMetric {
    /**
     * Keeping a curve asks for no longer cells than this along it, so that the demand does not reach beyond its end.
     */
    private static final double ASPECT = 20;

    /** The eigenvalue of the metric along a direction. */
    private interface Law {
        /**
         * Gives it.
         *
         * @param bending half the curvature
         * @param square the squared size that the mesh has in that direction
         */
        double demand(double bending, double square);
    }

    private SurfaceMetric() {}

    /**
     * Returns the metrics at the vertices of the hull's grid, refined so that some of its triangles stay within a
     * deviation (Eq. 11). No size falls below the deviation, as it would at the tip of a cone.
     */
    static double[] within(Shape shape, IntPredicate isWall, double deviation, double[] metrics, Workers workers) {
        return apply(
                shape, isWall, (bending, square) -> Math.min(bending, 1 / deviation) / deviation, metrics, workers);
    }

    /** The metrics that ask for some edges a full turn, but for none finer than there are; elsewhere for one size. */
    static double[] keeping(Shape shape, int edgesPerTurn, double largest, Workers workers) {
        TetGrid grid = shape.hull.grid;
        Law law = (bending, square) -> Math.min(Math.pow(bending * edgesPerTurn / Math.PI, 2), 1 / square);
        double[] metrics = apply(
                shape, f -> true, law, MetricField.tensors(grid, workers, v -> Tensor.isotropic(largest)), workers);
        Bounds bounds = new Bounds(0, largest, ASPECT);
        return MetricField.tensors(grid, workers, v -> bounds.apply(Tensor.of(metrics, v)));
    }

    private static double[] apply(Shape shape, IntPredicate counts, Law law, double[] metrics, Workers workers) {
        Hull hull = shape.hull;
        Groups outgoing = new Groups(hull.tails, hull.grid.vertexCount());
        double[] result = MetricField.tensors(hull.grid, workers, v -> {
            Tensor metric = Tensor.of(metrics, v);
            if (outgoing.start(v) == outgoing.start(v + 1)) {
                return metric;
            }
            int[] halfEdges = IntStream.range(outgoing.start(v), outgoing.start(v + 1))
                    .map(outgoing::member)
                    .filter(h -> counts.test(h / 3) && shape.isCurved(shape.sheet(h / 3)))
                    .toArray();
            for (int sheet : Arrays.stream(halfEdges)
                    .map(h -> shape.sheet(h / 3))
                    .distinct()
                    .toArray()) {
                metric = metric.intersect(onSheet(
                        shape,
                        Arrays.stream(halfEdges)
                                .filter(h -> shape.sheet(h / 3) == sheet)
                                .toArray(),
                        law));
            }
            return metric;
        });
        int[] ends = shape.chains.ends;
        for (int end = 0; end < ends.length; end++) {
            int chain = shape.chains.chain(end / 2);
            if (shape.chains.isCurved(chain) && shape.chains.triangles(end / 2).anyMatch(counts)) {
                // The same for a ridge, which may curve between flat sheets. The height at its end is four sags.
                Vec3 chord = hull.grid.point(ends[end ^ 1]).minus(hull.grid.point(ends[end]));
                Vec3 middle = hull.grid.point(ends[end]).plus(0.5, chord);
                double height = 4 * shape.chains.onChain(chain, middle).distance(middle);
                Tensor along = Tensor.ZERO.plus(law.demand(height / chord.dot(chord), chord.dot(chord)), chord.unit());
                Tensor.of(result, ends[end]).intersect(along).put(result, ends[end]);
            }
        }
        return result;
    }

    /** The paper leaves the size along the normal to a gradation on the surface; we take the lesser tangential one. */
    private static Tensor onSheet(Shape shape, int[] fan, Law law) {
        Tensor spread = Tensor.ZERO;
        for (int h : fan) {
            spread = spread.plus(1.0 / fan.length, shape.hull.edge(h))
                    .plus(1.0 / fan.length, shape.hull.edge(Triangulation.previous(h)));
        }
        Spectrum form = Spectrum.of(quadric(shape, fan));
        List<Vec3> axes = List.of(form.first(), form.second(), form.third());
        Tensor metric = Tensor.ZERO;
        double finest = 0;
        for (int i = 0; i < 3; i++) {
            double demand = law.demand(
                    Math.abs(form.values().get(i)), spread.times(axes.get(i)).dot(axes.get(i)));
            metric = metric.plus(demand, axes.get(i));
            finest = Math.max(finest, demand);
        }
        return metric.plus(finest, shape.normal(fan[0]));
    }

    /**
     * Fits the height over the tangent plane (Eq. 10), and returns that form. The samples are points of the shape round
     * the vertex, so that there are enough at a corner too.
     */
    static Tensor quadric(Shape shape, int... fan) {
        Hull hull = shape.hull;
        Vec3 normal = shape.normal(fan[0]);
        Vec3 u = QuadricNormal.across(normal);
        Vec3 v = normal.cross(u);
        LeastSquares squares = new LeastSquares(3);
        for (int h : fan) {
            Vec3 ahead = hull.edge(h);
            Vec3 behind = hull.edge(Triangulation.previous(h)).times(-1);
            for (Vec3 step : List.of(ahead, behind, ahead.plus(behind).times(0.5))) {
                Vec3 offset =
                        shape.lift(h / 3, hull.point(h).plus(0.5, step)).point().minus(hull.point(h));
                double x = offset.unit().dot(u);
                double y = offset.unit().dot(v);
                squares.add(offset.dot(offset), offset.unit().dot(normal) / offset.length(), x * x, y * y, x * y);
            }
        }
        double[] c = squares.solve();
        return Tensor.ZERO.plus(c[0], u).plus(c[1], v).plus(c[2] / 4, u.plus(v)).plus(-c[2] / 4, u.minus(v));
    }
}
