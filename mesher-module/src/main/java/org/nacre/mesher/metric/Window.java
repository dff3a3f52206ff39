package org.nacre.mesher.metric;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.nacre.mesher.numerics.Workers;

/**
 * A span of time with one grid, and how much the solution curves in it (section 2.4). A steady run has one window, of
 * one snapshot.
 */
public final class Window {
    /** Curvature below this, of a field of range 1 over a domain of size 1, counts as none. */
    private static final double FLAT = 1e-6;

    private final TetGrid grid;

    /** For each variable, the sum of the absolute Hessians of its snapshots. */
    private final List<double[]> sums = new ArrayList<>();

    private final IntArrayList counts = new IntArrayList();

    /** Starts with no snapshots. */
    public Window(TetGrid grid) {
        this.grid = grid;
    }

    /** The grid. */
    public TetGrid grid() {
        return grid;
    }

    /** Adds the Hessians of a variable at one time. Variables are numbered from 0, in the order of their first. */
    public void add(int variable, double[] hessians, Workers workers) {
        if (variable == sums.size()) {
            sums.add(new double[hessians.length]);
            counts.add(0);
        }
        double[] sum = sums.get(variable);
        sums.set(
                variable,
                MetricField.tensors(
                        grid,
                        workers,
                        v -> Tensor.of(sum, v)
                                .plus(1, Spectrum.of(Tensor.of(hessians, v)).map(Math::abs))));
        counts.set(variable, counts.getInt(variable) + 1);
    }

    /**
     * The intersection, over the variables, of the mean absolute Hessian.
     *
     * @param ranges for each variable what it is divided by, so that its unit does not matter; 0 if it is constant
     * @param size the size of the domain
     */
    public double[] curvature(double[] ranges, double size, Workers workers) {
        Bounds definite = new Bounds(0, size / Math.sqrt(FLAT), Bounds.MOST_ASPECT);
        return MetricField.tensors(grid, workers, v -> {
            Tensor all = Tensor.ZERO;
            for (int i = 0; i < sums.size(); i++) {
                Tensor mean = Tensor.of(sums.get(i), v).times(ranges[i] > 0 ? 1 / (ranges[i] * counts.getInt(i)) : 0);
                all = definite.apply(i == 0 ? mean : all.intersect(mean));
            }
            return all;
        });
    }
}
