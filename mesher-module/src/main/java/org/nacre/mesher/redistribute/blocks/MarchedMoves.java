package org.nacre.mesher.redistribute.blocks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.nacre.mesher.numerics.IndexBox;

/** Turns the shifts of the algebraic way into the moves of the {@link Parabolic} one. One rank must hold all pieces. */
record MarchedMoves(Domain domain, Copies copies, Freedom freedom, Ghosts.Layer xyz) {
    /** For each piece, point and axis, by how much the point's index in the given grid changes. */
    List<double[]> of(List<double[]> shifts) {
        double farthest = Placement.farthest(domain, shifts);
        List<double[]> moves = domain.map(piece -> equidistributed(piece, new Walker(domain, shifts, farthest)));
        copies.follow(Values.of(moves), 3, Copies.Kind.VECTOR);
        for (IndexBox block : domain.partition().blocks) {
            List<Piece> pieces = domain.pieces().stream()
                    .filter(piece -> piece.box.block() == block.block())
                    .toList();
            double[] whole = new double[3 * block.count()];

            for (Piece piece : pieces) {
                piece.forPoints((point, at) -> System.arraycopy(
                        moves.get(piece.local), 3 * point, whole, 3 * piece.box.numberIn(block, point), 3));
            }
            if (Arrays.stream(whole).anyMatch(move -> move != 0)) {
                double[] marched = new Parabolic(block, wall(pieces), whole).march(domain.workers());
                pieces.forEach(piece -> adopt(piece, block, marched, moves.get(piece.local)));
            }
        }
        copies.follow(Values.of(moves), 3, Copies.Kind.VECTOR);
        return moves;
    }

    private static double[] equidistributed(Piece piece, Walker walker) {
        double[] moves = new double[3 * piece.count];
        piece.forPoints((point, at) -> {
            Arrays.setAll(walker.position, axis -> at[axis]);
            walker.start(piece, point, at, 1);
            if (walker.walk() == Walker.End.FOUND) {
                for (int axis : piece.axes) {
                    int there = walker.turn.axis(axis);
                    moves[3 * point + axis] = walker.turn.sign(axis) * (walker.position[there] - walker.goal[there]);
                }
            }
        });
        return moves;
    }

    /** The face of a block whose cells are thinnest on average; among equals, the first along k, j and i. */
    private int wall(List<Piece> pieces) {
        int wall = 0;
        double thinnest = Double.POSITIVE_INFINITY;
        for (int face : new int[] {4, 5, 2, 3, 0, 1}) {
            DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
            pieces.stream()
                    .filter(piece -> domain.partition().beyond(piece.id, face) < 0)
                    .forEach(piece -> piece.forSides(
                            face,
                            (point, at) -> heights.accept(xyz.edge(piece, point, at, face / 2, 1 - 2 * (face % 2))
                                    .length())));
            if (heights.getCount() > 0 && heights.getAverage() < 0.99 * thinnest) {
                thinnest = heights.getAverage();
                wall = face;
            }
        }
        return wall;
    }

    /**
     * Joined faces and whatever is locked stay, and the cells near a wall give way by degrees. Marching takes all cells
     * for cubes, so along the long side of a thin one only a share of its change is adopted.
     */
    private void adopt(Piece piece, IndexBox block, double[] marched, double[] moves) {
        piece.forPoints((point, at) -> {
            boolean inner = Arrays.stream(piece.axes)
                    .allMatch(axis -> piece.box.index(point, axis) % (block.size(axis) - 1) != 0
                            || freedom.isAtBoundary(piece, point, axis));
            double least = Arrays.stream(piece.axes)
                    .mapToDouble(axis -> xyz.spacing(piece, point, at, axis))
                    .min()
                    .orElseThrow();
            for (int axis : piece.axes) {
                if (inner && least > 0 && !freedom.isLocked(piece, point, axis)) {
                    double change = marched[3 * piece.box.numberIn(block, point) + axis] - moves[3 * point + axis];
                    moves[3 * point + axis] +=
                            freedom.slack(piece, point, axis) * least / xyz.spacing(piece, point, at, axis) * change;
                }
            }
        });
    }
}
