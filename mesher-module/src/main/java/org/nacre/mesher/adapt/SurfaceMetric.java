package org.nacre.mesher.adapt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.metric.LeastSquares;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.metric.Spectrum;
import org.nacre.mesher.metric.Tensor;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Triangulation;

/** The metric that keeps the boundary within a deviation of the shape (section 2.5). */
final class SurfaceMetric {
    private SurfaceMetric() {}

    /** Returns the metrics at the vertices of the hull's grid, intersected with it. */
    static double[] apply(Shape shape, double deviation, double[] metrics, Workers workers) {
        Hull hull = shape.hull;
        Groups outgoing = new Groups(hull.tails, hull.grid.vertexCount());
        double[] result = MetricField.tensors(hull.grid, workers, v -> {
            int[] halfEdges = IntStream.range(outgoing.start(v), outgoing.start(v + 1))
                    .map(outgoing::member)
                    .toArray();
            Tensor metric = Tensor.of(metrics, v);
            for (int sheet : Arrays.stream(halfEdges)
                    .map(h -> shape.sheet(h / 3))
                    .filter(shape::isCurved)
                    .distinct()
                    .toArray()) {
                int[] fan = Arrays.stream(halfEdges)
                        .filter(h -> shape.sheet(h / 3) == sheet)
                        .toArray();
                metric = metric.intersect(quadric(shape, fan).times(1 / deviation));
            }
            return metric;
        });
        int[] ends = shape.chains.ends;
        for (int end = 0; end < ends.length; end++) {
            int chain = shape.chains.chain(end / 2);
            if (shape.chains.isCurved(chain)) {
                // The same for a ridge, which may curve between flat sheets. The height at its end is four sags.
                Vec3 chord = hull.grid.point(ends[end ^ 1]).minus(hull.grid.point(ends[end]));
                Vec3 middle = hull.grid.point(ends[end]).plus(0.5, chord);
                double height = 4 * shape.chains.onChain(chain, middle).distance(middle);
                Tensor along = Tensor.ZERO.plus(height / (deviation * chord.dot(chord)), chord.unit());
                Tensor.of(result, ends[end]).intersect(along).put(result, ends[end]);
            }
        }
        return result;
    }

    /**
     * Fits the height over the tangent plane (Eq. 10), and returns the absolute value of that form. The samples are
     * points of the shape round the vertex, so that there are enough at a corner too. The paper leaves the size along
     * the normal to a gradation on the surface; we take the lesser tangential one.
     */
    private static Tensor quadric(Shape shape, int[] fan) {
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
                        shape.over(h / 3, hull.point(h).plus(0.5, step)).point().minus(hull.point(h));
                double x = offset.unit().dot(u);
                double y = offset.unit().dot(v);
                squares.add(offset.dot(offset), offset.unit().dot(normal) / offset.length(), x * x, y * y, x * y);
            }
        }
        double[] c = squares.solve();
        Spectrum form = Spectrum.of(Tensor.ZERO
                .plus(c[0], u)
                .plus(c[1], v)
                .plus(c[2] / 4, u.plus(v))
                .plus(-c[2] / 4, u.minus(v)));
        return form.map(Math::abs).plus(Math.max(form.greatest(), -form.least()), normal);
    }
}
