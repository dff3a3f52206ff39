package org.nacre.mesher.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;

/**
 * Neumann orthogonality: the points of the borders slide until the lines leave them at right angles. Those of a seam,
 * and of a border with a kink, stay.
 */
final class Sliding implements Elliptic.Squaring {
    private static final double DAMPING = 0.5;
    /** An interval stays within this factor of its first length, as it would not beside a corner that is not square. */
    private static final double RANGE = 4;

    private final FaceGrid grid;
    private final double[][] first = new double[4][];
    private final boolean[] slides = new boolean[4];

    Sliding(FaceGrid grid) {
        this.grid = grid;
        for (int border = 0; border < 4; border++) {
            Border own = grid.frame.borders().get(border);
            first[border] = shares(border);
            slides[border] = !own.isPoint() && own.kinks().length == 0 && !grid.frame.isSeam(border / 2);
        }
    }

    /** The inner points follow a border that slides, so the slide that undoes a lean is solved with a free border. */
    @Override
    public double adjust(Multigrid system) {
        double most = 0;
        for (int axis = 0; axis < 2; axis++) {
            Multigrid free = new Multigrid(grid.ni, grid.nj);
            double[][] weights = {free.south, free.north, free.west, free.east};
            double[][] given = {system.south, system.north, system.west, system.east};
            IntStream.range(0, 4)
                    .forEach(side -> System.arraycopy(given[side], 0, weights[side], 0, given[side].length));
            int[] borders = IntStream.of(2 * axis, 2 * axis + 1)
                    .filter(border -> slides[border])
                    .toArray();
            double[] right = new double[grid.ni * grid.nj];
            for (int border : borders) {
                for (int along = 1; along < first[border].length - 1; along++) {
                    int inner = grid.index(border, along, 1);
                    right[inner] += weights[border][inner] * lean(border, along);
                    weights[border][inner] = 0;
                }
            }
            free.coarsen();
            double[] followed = free.solve(right);
            for (int border : borders) {
                most = Math.max(most, slide(border, followed));
            }
        }
        return most;
    }

    private double lean(int border, int along) {
        Vec3 own = grid.point(grid.index(border, along, 0));
        Vec3 tangent = grid.point(grid.index(border, along + 1, 0))
                .minus(own)
                .unit()
                .plus(own.minus(grid.point(grid.index(border, along - 1, 0))).unit())
                .unit();
        return grid.point(grid.index(border, along, 1)).minus(own).dot(tangent);
    }

    private double slide(int border, double[] followed) {
        Border own = grid.frame.borders().get(border);
        double[] old = shares(border);
        int last = old.length - 1;
        double[] wanted = old.clone();
        for (int along = 1; along < last; along++) {
            wanted[along] += DAMPING * (followed[grid.index(border, along, 1)] + lean(border, along)) / own.length();
        }
        double[] sums = new double[old.length];
        for (int along = 1; along <= last; along++) {
            double interval = first[border][along] - first[border][along - 1];
            sums[along] = sums[along - 1]
                    + Math.max(interval / RANGE, Math.min(interval * RANGE, wanted[along] - wanted[along - 1]));
        }
        double most = 0;
        for (int along = 1; along < last; along++) {
            grid.places[border][along] = own.place(sums[along] / sums[last]);
            most = Math.max(most, Math.abs(sums[along] / sums[last] - old[along]) / (old[along + 1] - old[along]));
        }
        grid.placeBorder(border);
        return most;
    }

    private double[] shares(int border) {
        return Arrays.stream(grid.places[border])
                .map(grid.frame.borders().get(border)::share)
                .toArray();
    }
}
