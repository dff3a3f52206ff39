package org.nacre.mesher.redistribute.blocks;

import java.util.Arrays;
import java.util.List;
import org.nacre.mesher.mesh.MeshingException;

/**
 * Holds points back round the cells that a full move would spoil, until none is. A point that gives up all of its move
 * is where it was, so this ends. The restraint fades slowly enough not to spoil the cells further out.
 */
final class Restraint {
    /** The share of its move that a spoilt cell's corner gives up in each round. */
    private static final double STEP = 0.25;

    /** From one point to the next, fading changes a move by at most this share of a cell. */
    private static final double SLOPE = 0.25;

    private Restraint() {}

    /** Places all points, and returns the share of them that are held back. */
    static double place(Domain domain, Copies copies, Corners corners, Placement placement) {
        List<double[]> restraint = domain.doubles(1);
        double fade = SLOPE / Math.max(1, placement.farthest);
        placement.place(restraint, (piece, point) -> true);
        while (true) {
            List<double[]> before = restraint;
            List<double[]> after = domain.map(piece -> before.get(piece.local).clone());
            double raised = domain.sum(piece -> raise(piece, corners, placement, before, after));
            if (raised == 0) {
                double held = domain.sum(piece -> (double) Arrays.stream(before.get(piece.local))
                        .filter(share -> share > 0)
                        .count());
                return held / domain.sum(piece -> piece.count);
            }
            copies.spread(Values.of(after), 1, Copies.Kind.PLAIN, (piece, from, to, at, axis) -> {
                double[] own = after.get(piece.local);
                boolean lower = own[to] < own[from] - fade;
                own[to] = lower ? own[from] - fade : own[to];
                return lower;
            });
            placement.place(after, (piece, point) -> after.get(piece.local)[point] > before.get(piece.local)[point]);
            restraint = after;
        }
    }

    /** Returns the number of spoilt cells in a piece. */
    private static int raise(
            Piece piece, Corners corners, Placement placement, List<double[]> before, List<double[]> after) {
        int[] count = {0};
        corners.forSpoilt(piece, placement.xyz.get(piece.local), cell -> {
            double least = 1;
            for (int bits = 0; bits < 8; bits++) {
                int point = piece.corner(cell, bits);
                least = Math.min(least, before.get(piece.local)[point]);
                after.get(piece.local)[point] = Math.min(1, before.get(piece.local)[point] + STEP);
            }
            if (least == 1) {
                throw new MeshingException(
                        "Closing the gap between two blocks inverts a cell", piece.point(cell), 0, "");
            }
            count[0]++;
        });
        return count[0];
    }
}
