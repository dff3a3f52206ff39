package org.nacre.mesher.grid;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;

/**
 * Dirichlet orthogonality: the borders stay, and P and Q change near them until the first row stands square on its
 * border at the algebraic grid's distance. Towards the corners, which are what they are, the demand fades.
 *
 * <p>The change is kept as the vector P x_ξ + Q x_η that it adds to the equation, since P itself grows without bound in
 * thin cells.
 */
final class Forcing implements Elliptic.Squaring {
    private static final double DAMPING = 0.6;
    /** The shares of a border's points over which the demand fades, and of the rows over which the change decays. */
    private static final double CORNER = 0.25;

    private static final double DECAY = 0.08;

    /** What is left after so many rounds is where the force has little hold. */
    private static final int MOST_ROUNDS = 100;

    private final FaceGrid grid;
    /** For each border and point, where the first row belongs, and the force at that row. */
    private final Vec3[][] targets = new Vec3[4][];

    private final Vec3[][] forces = new Vec3[4][];
    /** For each border and point of the grid, its share of the force. */
    private final double[][] shares;

    private int rounds;

    Forcing(FaceGrid grid) {
        this.grid = grid;
        shares = new double[4][grid.ni * grid.nj];
        for (int border = 0; border < 4; border++) {
            int count = grid.places[border].length;
            targets[border] = new Vec3[count];
            forces[border] = new Vec3[count];
            Arrays.fill(forces[border], Vec3.ZERO);
            for (int along = 1; along < count - 1; along++) {
                prepare(border, along, Transfinite.ease(Math.min(along, count - 1 - along) / (CORNER * count)));
            }
        }
    }

    private void prepare(int border, int along, double demand) {
        int at = grid.index(border, along, 0);
        Vec3 step = grid.point(grid.index(border, along, 1)).minus(grid.point(at));
        Vec3 tangent = grid.tangent(border, along);
        targets[border][along] = grid.point(at).plus(step).plus(-demand * step.dot(tangent), tangent);
        int rows = grid.places[2 - (border & 2)].length;
        double reach = Math.max(1, DECAY * rows);
        // Shares that sum to 1, in proportion to the rows' heights, move the first row by just the force.
        for (int depth = 1;
                depth < rows - 1 && !grid.frame.borders().get(border).isPoint();
                depth++) {
            double height = grid.point(grid.index(border, along, depth))
                    .distance(grid.point(grid.index(border, along, depth - 1)));
            shares[border][grid.index(border, along, depth)] =
                    height / step.length() * StrictMath.exp((1 - depth) / reach) * (1 - StrictMath.exp(-1 / reach));
        }
    }

    @Override
    public double adjust(Multigrid system, double movement) {
        if (++rounds > MOST_ROUNDS) {
            return 0;
        }
        double most = 0;
        for (int border = 0; border < 4; border++) {
            for (int along = 1;
                    along < forces[border].length - 1
                            && !grid.frame.borders().get(border).isPoint();
                    along++) {
                int inner = grid.index(border, along, 1);
                Vec3 miss = Stencil.tangential(targets[border][along].minus(grid.point(inner)), grid.normal(inner));
                double height = targets[border][along].distance(grid.point(grid.index(border, along, 0)));
                // The force leaks a little, so that it stays bounded where two borders ask different things.
                Vec3 change = miss.plus(-0.01, forces[border][along]);
                forces[border][along] = forces[border][along].plus(DAMPING, change);
                most = Math.max(most, change.length() / height / 10);
            }
        }
        return most;
    }

    @Override
    public Vec3 source(int index, Stencil stencil) {
        Vec3 sum = Vec3.ZERO;
        for (int border = 0; border < 4; border++) {
            sum = sum.plus(
                    shares[border][index] * (border < 2 ? stencil.alongEta() : stencil.alongXi()),
                    forces[border][border < 2 ? index % grid.ni : index / grid.ni]);
        }
        return Stencil.tangential(sum, grid.normal(index));
    }
}
