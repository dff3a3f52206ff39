package org.nacre.mesher.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nacre.mesher.numerics.Workers;

/**
 * Neumann orthogonality: the points of the borders slide until the lines leave them at right angles. Those of a seam,
 * and of a border with a kink, stay.
 */
final class Sliding implements Elliptic.Squaring {
    private static final double DAMPING = 0.7;
    /** One slide goes no further than this share of a border. */
    private static final double MOST = 0.04;
    /** An interval stays within this factor of its first length, as it would not beside a corner that is not square. */
    private static final double RANGE = 10;
    /** The next slide waits until the inner points move by less than this share of the last. */
    private static final double SETTLED = 0.1;

    private static final int MOST_SLIDES = 40;

    private final FaceGrid grid;
    private final Workers workers;
    private final double[][] first = new double[4][];
    private final boolean[] slides = new boolean[4];
    private double last = 1;
    private int count;

    Sliding(FaceGrid grid, Workers workers) {
        this.grid = grid;
        this.workers = workers;
        for (int border = 0; border < 4; border++) {
            Border own = grid.frame.borders().get(border);
            first[border] = grid.shares(border);
            slides[border] = !own.isPoint() && own.kinks().length == 0 && !grid.frame.isSeam(border / 2);
        }
    }

    @Override
    public double adjust(Multigrid system, double movement) {
        if (count < MOST_SLIDES && movement <= SETTLED * last) {
            count++;
            last = Math.max(slide(0, system), slide(1, system));
        }
        return count < MOST_SLIDES ? last : 0;
    }

    /**
     * Slides the two borders along an axis, and the lines between with them. Returns the most cells that a point went.
     */
    private double slide(int axis, Multigrid system) {
        double[] followed = followed(axis, system);
        double[] low = slideBorder(2 * axis, followed);
        double[] high = slideBorder(2 * axis + 1, followed);
        int lines = first[2 - 2 * axis].length;
        grid.moveInner(
                index -> {
                    int along = axis == 0 ? index % grid.ni : index / grid.ni;
                    int line = axis == 0 ? index / grid.ni : index % grid.ni;
                    return grid.uv(axis, low[along] + (high[along] - low[along]) * line / (lines - 1), line);
                },
                workers);
        grid.placeBorder(2 * axis);
        grid.placeBorder(2 * axis + 1);
        return IntStream.range(0, low.length)
                .mapToDouble(along -> Math.max(Math.abs(low[along] - along), Math.abs(high[along] - along)))
                .max()
                .orElseThrow();
    }

    /** How far the inner points follow if the borders slide so as to stand under them: the system with free borders. */
    private double[] followed(int axis, Multigrid system) {
        Multigrid free = new Multigrid(grid.ni, grid.nj);
        double[][] weights = {free.south, free.north, free.west, free.east};
        double[][] given = {system.south, system.north, system.west, system.east};
        IntStream.range(0, 4).forEach(side -> System.arraycopy(given[side], 0, weights[side], 0, given[side].length));
        double[] right = new double[grid.ni * grid.nj];
        for (int border = 2 * axis; border < 2 * axis + 2; border++) {
            for (int along = 1; slides[border] && along < first[border].length - 1; along++) {
                int inner = grid.index(border, along, 1);
                right[inner] += weights[border][inner] * lean(border, along);
                weights[border][inner] = 0;
            }
        }
        free.coarsen();
        return free.solve(right);
    }

    private double lean(int border, int along) {
        return grid.point(grid.index(border, along, 1))
                .minus(grid.point(grid.index(border, along, 0)))
                .dot(grid.tangent(border, along));
    }

    /** Changes a border's places, and returns the broken index that each had before. */
    private double[] slideBorder(int border, double[] followed) {
        Border own = grid.frame.borders().get(border);
        double[] old = grid.shares(border);
        double[] indices = IntStream.range(0, old.length).asDoubleStream().toArray();
        if (!slides[border]) {
            return indices;
        }
        int end = old.length - 1;
        double[] moves = new double[old.length];
        for (int along = 1; along < end; along++) {
            moves[along] = (followed[grid.index(border, along, 1)] + lean(border, along)) / own.length();
        }
        double share = Math.min(
                DAMPING, MOST / Arrays.stream(moves).map(Math::abs).max().orElseThrow());
        double[] sums = new double[old.length];
        for (int along = 1; along <= end; along++) {
            double interval = first[border][along] - first[border][along - 1];
            double wanted = old[along] - old[along - 1] + share * (moves[along] - moves[along - 1]);
            sums[along] = sums[along - 1] + Math.max(interval / RANGE, Math.min(interval * RANGE, wanted));
        }
        for (int along = 1; along < end; along++) {
            grid.places[border][along] = own.place(sums[along] / sums[end]);
        }
        return Arrays.stream(sums)
                .map(sum -> Ruler.read(old, indices, sum / sums[end]))
                .toArray();
    }
}
