package org.nacre.mesher.metric;

import java.util.Arrays;
import org.nacre.mesher.numerics.Workers;

/** Limits how fast sizes grow from vertex to vertex, in every direction (section 2.2, with the law (i) of Eq. 4). */
public final class Gradation {
    private static final int MOST_SWEEPS = 200;

    /** A metric that falls short of a neighbour's demand by less than this factor is left alone. */
    private static final double SLACK = 1.02;

    private Gradation() {}

    /**
     * Returns the metrics, each intersected with the grown ones of its neighbours until none changes. Every sweep reads
     * only the sweep before, so the order of the vertices does not matter.
     *
     * @param growth the factor by which a size may grow over one unit edge
     */
    public static double[] apply(TetGrid grid, double[] given, double growth, Workers workers) {
        double rate = Math.log(growth);
        double[] metrics = given.clone();
        boolean[] changed = new boolean[grid.vertexCount()];
        Arrays.fill(changed, true);
        boolean[] any = {true};
        for (int sweep = 0; sweep < MOST_SWEEPS && any[0]; sweep++) {
            double[] before = metrics.clone();
            boolean[] sources = changed.clone();
            any[0] = false;
            workers.forRanges(grid.vertexCount(), (from, to) -> {
                for (int v = from; v < to; v++) {
                    changed[v] = limit(grid, v, before, sources, rate, metrics);
                    if (changed[v]) {
                        any[0] = true;
                    }
                }
            });
        }
        return metrics;
    }

    private static boolean limit(
            TetGrid grid, int v, double[] before, boolean[] sources, double rate, double[] metrics) {
        boolean changed = false;
        for (int i = 0; i < grid.degree(v); i++) {
            int other = grid.neighbour(v, i);
            if (sources[other]) {
                Tensor own = Tensor.of(metrics, v);
                Tensor source = Tensor.of(before, other);
                double factor = 1 + rate * source.length(grid.point(v).minus(grid.point(other)));
                double share = 1 / (factor * factor);
                if (Double.isNaN(own.plus(-share / SLACK, source).density())) {
                    own.intersect(source.times(share)).put(metrics, v);
                    changed = true;
                }
            }
        }
        return changed;
    }
}
