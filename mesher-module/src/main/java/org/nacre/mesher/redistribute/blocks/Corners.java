package org.nacre.mesher.redistribute.blocks;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.redistribute.Settings;

/** Judges cells by the scaled Jacobians at their corners, each against the same corner in the given grid. */
final class Corners {
    /** A corner of the given grid may be flat, but not less than that. */
    private static final double FLAT = -1e-9;

    /** The least of the given grid. */
    final double given;

    private final Domain domain;

    /** For each block, 1 if it is right-handed or a surface, and else -1. */
    private final double[] hands;

    /** Refuses a grid with an inverted cell. */
    Corners(Domain domain) {
        this.domain = domain;
        double[] votes = domain.all(piece -> {
            Cell cell = new Cell(piece, piece.xyz);
            double[] sum = {0};
            piece.forCells((low, at) -> sum[0] += Math.signum(cell.at(low).jacobian(0) + cell.jacobian(7)));
            return sum[0];
        });
        hands = new double[domain.partition().blocks.size()];
        for (int id = 0; id < votes.length; id++) {
            hands[domain.box(id).block()] += votes[id];
        }
        Arrays.setAll(hands, block -> hands[block] < 0 ? -1 : 1);
        given = least(domain.pieces().stream().map(piece -> piece.xyz).toList());
    }

    /** The least scaled Jacobian of the corners that are not collapsed. */
    double least(List<double[]> xyz) {
        return -domain.max(piece -> {
            Cell cell = new Cell(piece, xyz.get(piece.local));
            double[] least = {1};
            piece.forCells((low, at) -> {
                cell.at(low);
                for (int bits = 0; bits < 8; bits++) {
                    double jacobian = hands[piece.box.block()] * cell.jacobian(bits);
                    if (!(jacobian >= FLAT) && !isCollapsed(piece, low, at, bits)) {
                        throw new IllegalArgumentException(
                                "the grid has an inverted cell at " + piece.box.describe(piece.corner(low, bits)));
                    }
                    if (jacobian < least[0] && !isCollapsed(piece, low, at, bits)) {
                        least[0] = jacobian;
                    }
                }
            });
            return -least[0];
        });
    }

    /** Tells of each cell of a piece that the new points would leave out of shape. */
    void forSpoilt(Piece piece, double[] xyz, IntConsumer spoilt) {
        Cell before = new Cell(piece, piece.xyz);
        Cell after = new Cell(piece, xyz);
        double hand = hands[piece.box.block()];
        piece.forCells((low, at) -> {
            after.at(low);
            boolean good = piece.axes.length == 3 || after.normal.dot(before.at(low).normal) > 0;
            for (int bits = 0; good && bits < 8; bits++) {
                double jacobian = hand * after.jacobian(bits);
                if (!(jacobian >= Settings.KEPT_SHAPE)) {
                    double was = hand * before.at(low).jacobian(bits);
                    good = jacobian >= Math.min(was, Settings.KEPT_SHAPE * was)
                            || (!Double.isNaN(jacobian) && isCollapsed(piece, low, at, bits));
                }
            }
            if (!good) {
                spoilt.accept(low);
            }
        });
    }

    private static boolean isCollapsed(Piece piece, int low, int[] cell, int bits) {
        for (int axis : piece.axes) {
            int start = bits & ~(1 << axis);
            int[] at = new int[3];
            Arrays.setAll(at, other -> cell[other] + (start >> other & 1));
            if (piece.isCollapsed(piece.corner(low, start), at, axis)) {
                return true;
            }
        }
        return false;
    }

    /** One cell at a time. On a surface, its normal stands in for the edges along the idle axis. */
    private static final class Cell {
        private final Piece piece;
        private final double[] xyz;

        /** The unit edges, at 3 × (8 × axis + the bits of the lower end). */
        private final double[] edges = new double[72];

        private Vec3 normal = Vec3.ZERO;

        Cell(Piece piece, double[] xyz) {
            this.piece = piece;
            this.xyz = xyz;
        }

        Cell at(int low) {
            for (int axis = 0; axis < 3; axis++) {
                if (piece.size[axis] == 1) {
                    int first = 1 << (axis + 1) % 3;
                    int second = 1 << (axis + 2) % 3;
                    normal = between(low, 0, 7)
                            .cross(between(low, first, second))
                            .unit();
                }
                for (int bits = 0; bits < 8; bits++) {
                    if ((bits >> axis & 1) == 0) {
                        Vec3 edge = piece.size[axis] == 1 ? normal : between(low, bits, bits | 1 << axis);
                        edge.unit().store(edges, 3 * (8 * axis + bits));
                    }
                }
            }
            return this;
        }

        private Vec3 between(int low, int from, int to) {
            return Vec3.at(xyz, 3 * piece.corner(low, to)).minus(Vec3.at(xyz, 3 * piece.corner(low, from)));
        }

        double jacobian(int bits) {
            return Vec3.at(edges, 3 * (bits & 6))
                    .cross(Vec3.at(edges, 3 * (8 + (bits & 5))))
                    .dot(Vec3.at(edges, 3 * (16 + (bits & 3))));
        }
    }
}
