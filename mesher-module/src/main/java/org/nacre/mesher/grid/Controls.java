package org.nacre.mesher.grid;

import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/** The control functions P and Q at each point, the paper's section 9.3.4. */
final class Controls {
    /** Beyond 2, a neighbour's weight would turn negative. */
    private static final double MOST = 1.8;

    /** P, then Q. */
    final double[][] values;

    /** None: the smoothest grid, which forgets the spacing on the borders. */
    Controls(FaceGrid grid) {
        values = new double[2][grid.ni * grid.nj];
    }

    /** Solves them from a grid without folds (Eq. 9.28), then smooths P along η and Q along ξ. */
    static Controls of(FaceGrid grid, Workers workers) {
        Controls controls = new Controls(grid);
        grid.forInner(workers, index -> {
            Stencil stencil = Stencil.at(grid, index);
            Vec3 both = FaceGrid.components(stencil.residual(0, 0), stencil.xi(), stencil.eta());
            controls.values[0][index] = limited(-both.x() / stencil.alongXi());
            controls.values[1][index] = limited(-both.y() / stencil.alongEta());
        });
        for (int axis = 0; axis < 2; axis++) {
            double[] own = controls.values[axis];
            int border = 2 * axis;
            int rows = grid.places[2 - border].length;
            workers.forEach(grid.places[border].length, along -> {
                double[] line = IntStream.range(1, rows - 1)
                        .mapToDouble(depth -> own[grid.index(border, along, depth)])
                        .toArray();
                smooth(line, rows);
                IntStream.range(1, rows - 1).forEach(depth -> own[grid.index(border, along, depth)] = line[depth - 1]);
            });
        }
        return controls;
    }

    /** Interpolates them between the borders, where they keep the spacing (Thomas and Middlecoff, 1980). */
    static Controls ofBorders(FaceGrid grid) {
        Controls controls = new Controls(grid);
        for (int border = 0; border < 4; border++) {
            double[] shares = grid.shares(border);
            int rows = grid.places[2 - (border & 2)].length;
            for (int along = 1; along < shares.length - 1; along++) {
                double own = limited(-2
                        * (shares[along + 1] - 2 * shares[along] + shares[along - 1])
                        / (shares[along + 1] - shares[along - 1]));
                for (int depth = 0; depth < rows; depth++) {
                    controls.values[border / 2][grid.index(border, along, depth)] += own * (1 - depth / (rows - 1.0));
                }
            }
        }
        return controls;
    }

    private static void smooth(double[] line, int passes) {
        for (int pass = 0; pass < passes && line.length > 0; pass++) {
            double before = line[0];
            for (int at = 0; at < line.length; at++) {
                double own = line[at];
                line[at] = (before + 2 * own + line[Math.min(at + 1, line.length - 1)]) / 4;
                before = own;
            }
        }
    }

    private static double limited(double value) {
        return Math.max(-MOST, Math.min(MOST, value));
    }
}
