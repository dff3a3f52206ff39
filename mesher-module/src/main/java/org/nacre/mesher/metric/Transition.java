package org.nacre.mesher.metric;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;

/**
 * Leads a metric to the sizes of faces that cannot change, such as the top of the layers. On them it is theirs, and
 * with distance it may differ more and more, both ways: cells much finer than a face fit it no better than coarser
 * ones.
 */
public final class Transition {
    /** The ratio of the sizes of neighbouring cells is about the exponential of this. */
    private static final double RATE = 0.35;

    private Transition() {}

    /** Returns the metrics, changed near some triangles, which have three vertices each. */
    public static double[] apply(TetGrid grid, double[] metrics, int[] triangles, Workers workers) {
        if (triangles.length == 0) {
            return metrics;
        }
        Groups corners = new Groups(triangles, grid.vertexCount());
        double[] fixed = MetricField.tensors(grid, workers, v -> {
            Tensor sum = Tensor.ZERO;
            for (int i = corners.start(v); i < corners.start(v + 1); i++) {
                sum = sum.plus(
                        1.0 / (corners.start(v + 1) - corners.start(v)),
                        logMetric(grid, triangles, corners.member(i) / 3));
            }
            return sum.exp();
        });
        int[] sources = nearest(grid, triangles, fixed);
        return MetricField.tensors(grid, workers, v -> {
            if (sources[v] == TetGrid.NONE) {
                return Tensor.of(metrics, v);
            }
            double change = RATE * distance(grid, fixed, sources[v], v);
            return Tensor.of(metrics, v)
                    .within(
                            Tensor.of(fixed, sources[v]),
                            Math.pow(1 + change, -2),
                            Math.pow(Math.max(0, 1 - change), -2));
        });
    }

    /** The triangle is unit in it, and the size along the normal is the lesser of the two in its plane. */
    private static Tensor logMetric(TetGrid grid, int[] triangles, int f) {
        Vec3 u = grid.point(triangles[3 * f + 1]).minus(grid.point(triangles[3 * f]));
        Vec3 v = grid.point(triangles[3 * f + 2]).minus(grid.point(triangles[3 * f]));
        Spectrum spread =
                Spectrum.of(Tensor.ZERO.plus(2.0 / 3, u).plus(2.0 / 3, v).plus(2.0 / 3, v.minus(u)));
        double lesser = 4.0 / 3 * u.cross(v).dot(u.cross(v)) / spread.greatest();
        return spread.map(value -> -Math.log(Math.max(value, lesser)));
    }

    /** For each vertex, the fixed one from which it is the fewest of that one's sizes away, by Dijkstra's search. */
    private static int[] nearest(TetGrid grid, int[] fixedVertices, double[] fixed) {
        int[] sources = new int[grid.vertexCount()];
        double[] distances = new double[sources.length];
        Arrays.fill(sources, TetGrid.NONE);
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
        for (int v : fixedVertices) {
            sources[v] = v;
            distances[v] = 0;
            queue.enqueue(v);
        }
        BitSet done = new BitSet();
        while (!queue.isEmpty()) {
            int v = Pairs.second(queue.dequeueLong());
            for (int i = 0; i < grid.degree(v) && !done.get(v); i++) {
                int next = grid.neighbour(v, i);
                double distance = distance(grid, fixed, sources[v], next);
                if (distance < distances[next]) {
                    distances[next] = distance;
                    sources[next] = sources[v];
                    queue.enqueue(Pairs.directed(Float.floatToIntBits((float) distance), next));
                }
            }
            done.set(v);
        }
        return sources;
    }

    private static double distance(TetGrid grid, double[] fixed, int source, int v) {
        return Tensor.of(fixed, source).length(grid.point(v).minus(grid.point(source)));
    }
}
