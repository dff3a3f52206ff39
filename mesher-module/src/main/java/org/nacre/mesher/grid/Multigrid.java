package org.nacre.mesher.grid;

import org.jspecify.annotations.Nullable;

/**
 * Solves, roughly, {@code Σ weight (x(neighbour) - x) = -right} on a grid of any size, with x = 0 on its border. It
 * relaxes whole rows and coarsens only across them, which serves cells of any aspect ratio.
 */
final class Multigrid {
    /** The weights of the neighbours at i - 1, i + 1, j - 1 and j + 1. */
    final double[] west;

    final double[] east;
    final double[] south;
    final double[] north;

    private final int ni;
    private final int nj;
    private final @Nullable Multigrid coarser;

    Multigrid(int ni, int nj) {
        this.ni = ni;
        this.nj = nj;
        west = new double[ni * nj];
        east = new double[ni * nj];
        south = new double[ni * nj];
        north = new double[ni * nj];
        coarser = nj > 3 ? new Multigrid(ni, nj / 2 + 1) : null;
    }

    /** Derives the coarser levels from the weights, by eliminating the odd rows. */
    void coarsen() {
        if (coarser == null) {
            return;
        }
        for (int j = 2; j < nj - 1; j += 2) {
            for (int i = 1; i < ni - 1; i++) {
                int at = i + ni * j;
                int to = i + ni * (j / 2);
                double below = share(south, at, at - ni);
                double above = share(north, at, at + ni);
                coarser.west[to] = west[at] + below * west[at - ni] + above * west[at + ni];
                coarser.east[to] = east[at] + below * east[at - ni] + above * east[at + ni];
                coarser.south[to] = below * south[at - ni];
                coarser.north[to] = j == nj - 2 ? north[at] : above * north[at + ni];
            }
        }
        coarser.coarsen();
    }

    /** The result of one V-cycle from zero. */
    double[] solve(double[] right) {
        double[] x = new double[ni * nj];
        relax(x, right, 2);
        relax(x, right, 1);
        if (coarser == null) {
            return x;
        }
        double[] rest = new double[ni * coarser.nj];
        for (int j = 2; j < nj - 1; j += 2) {
            for (int at = ni * j + 1; at < ni * (j + 1) - 1; at++) {
                rest[at - ni * (j / 2)] = right[at]
                        + west[at] * (x[at - 1] - x[at])
                        + east[at] * (x[at + 1] - x[at])
                        + south[at] * (x[at - ni] - x[at])
                        + north[at] * (x[at + ni] - x[at]);
            }
        }
        double[] change = coarser.solve(rest);
        for (int j = 2; j < nj - 1; j += 2) {
            for (int at = ni * j; at < ni * (j + 1); at++) {
                x[at] += change[at - ni * (j / 2)];
            }
        }
        relax(x, right, 1);
        relax(x, right, 2);
        relax(x, right, 1);
        return x;
    }

    private double share(double[] weights, int at, int neighbour) {
        double across = south[neighbour] + north[neighbour];
        return across > 0 ? weights[at] / across : 0;
    }

    /** Solves every other row by Thomas' algorithm. */
    private void relax(double[] x, double[] right, int firstRow) {
        double[] upper = new double[ni];
        for (int j = firstRow; j < nj - 1; j += 2) {
            for (int i = 1; i < ni - 1; i++) {
                int at = i + ni * j;
                double inverse = 1 / (west[at] * (1 - upper[i - 1]) + east[at] + south[at] + north[at]);
                upper[i] = east[at] * inverse;
                x[at] = (right[at] + south[at] * x[at - ni] + north[at] * x[at + ni] + west[at] * x[at - 1]) * inverse;
            }
            for (int i = ni - 3; i > 0; i--) {
                x[i + ni * j] += upper[i] * x[i + 1 + ni * j];
            }
        }
    }
}
