package org.nacre.mesher.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/** Solves the elliptic system: each round freezes its coefficients and corrects the points by one multigrid cycle. */
final class Elliptic {
    private static final int MOST_ROUNDS = 400;
    /** The rounds end when no point moves by this share of the shorter side of its cells. */
    private static final double STILL = 1e-3;

    /** What makes the grid meet its borders at right angles. */
    interface Squaring {
        /** Leaves the borders' angles as they come. */
        Squaring NONE = new Squaring() {};

        /**
         * Acts before a round, in the last of which the points moved by a share of a cell. Returns by what share it is
         * still moving things.
         */
        default double adjust(Multigrid system, double movement) {
            return 0;
        }

        /** What it adds to the equation of a point. */
        default Vec3 source(int index, Stencil stencil) {
            return Vec3.ZERO;
        }
    }

    private Elliptic() {}

    /** Smooths a grid in place, and tells whether it came to rest. */
    static boolean solve(FaceGrid grid, Controls controls, Squaring squaring, Workers workers) {
        Multigrid system = new Multigrid(grid.ni, grid.nj);
        double[][] right = new double[3][grid.ni * grid.nj];
        double[] sizes = new double[grid.ni * grid.nj];
        double damping = 1;
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double adjusted = round == 0 ? Double.POSITIVE_INFINITY : squaring.adjust(system, before);
            grid.forInner(workers, index -> {
                Stencil stencil = Stencil.at(grid, index);
                double p = controls.values[0][index];
                double q = controls.values[1][index];
                system.west[index] = stencil.alongXi() * (1 - p / 2);
                system.east[index] = stencil.alongXi() * (1 + p / 2);
                system.south[index] = stencil.alongEta() * (1 - q / 2);
                system.north[index] = stencil.alongEta() * (1 + q / 2);
                sizes[index] = Math.min(stencil.xi().length(), stencil.eta().length());
                Vec3 residual = stencil.residual(p, q).plus(squaring.source(index, stencil));
                for (int axis = 0; axis < 3; axis++) {
                    right[axis][index] = residual.get(axis);
                }
            });
            system.coarsen();
            List<double[]> moves = workers.map(3, axis -> system.solve(right[axis]));
            IntFunction<Vec3> move = index -> Stencil.tangential(
                    new Vec3(moves.get(0)[index], moves.get(1)[index], moves.get(2)[index]), grid.normal(index));
            grid.forInner(workers, index -> sizes[index] = move.apply(index).length() / sizes[index]);
            double movement = Arrays.stream(sizes).max().orElseThrow();
            damping = movement > before && movement > adjusted
                    ? Math.max(0.3, 0.8 * damping)
                    : Math.min(1, 1.05 * damping);
            before = movement;
            double share = damping;
            grid.moveInner(index -> grid.uv(index).plus(share, grid.toUv(index, move.apply(index))), workers);

            if (Math.max(movement, adjusted) < STILL) {
                return true;
            }
        }
        return false;
    }
}
