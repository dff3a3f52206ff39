package org.nacre.mesher.redistribute.blocks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.BoxTree;
import org.nacre.mesher.numerics.IndexBox;
import org.nacre.mesher.redistribute.exchange.Exchange;

/**
 * Finds what lies beyond each side of a cell on the faces of the pieces. Within a block that is known. Between blocks,
 * two sides are joined if their corners coincide, so any orientation and any part of a face will do.
 */
final class Seams {
    /** Two corners may be apart by this share of the shortest edge of either cell. */
    private static final double OF_CELL = 1e-2;

    /** And by this share of either side's diagonal, which keeps the two walls at a cusp apart. */
    private static final double OF_SIDE = 1e-4;

    /**
     * A side as it is sent: piece, face, lowest point, tolerance, centre. Then come its corners, by the cell's bits.
     */
    private static final int PIECE = 0;

    private static final int FACE = 1;
    private static final int POINT = 2;
    private static final int REACH = 3;
    private static final int CENTRE = 4;
    private static final int CORNERS = 7;
    private static final int LENGTH = CORNERS + 12;

    private final Domain domain;
    private final double[] sides;
    private final BoxTree tree;

    private Seams(Domain domain, double[] sides) {
        this.domain = domain;
        this.sides = sides;
        double[] boxes = new double[sides.length / LENGTH * 6];
        Arrays.setAll(boxes, i -> sides[i / 6 * LENGTH + CENTRE + i % 3]);
        tree = new BoxTree(boxes);
    }

    /** Sets the joins of all pieces. */
    static void join(Domain domain) {
        List<double[]> outer = domain.map(piece -> joinCuts(domain, piece));
        double[] own = Exchange.joined(outer);
        double[] extents =
                domain.exchange().gather(Exchange.joined(domain.map(piece -> extent(outer.get(piece.local)))));
        BoxTree pieces = new BoxTree(extents);
        List<DoubleArrayList> envelopes = domain.envelopes();
        BitSet ranks = new BitSet();
        for (int at = 0; at < own.length; at += LENGTH) {
            ranks.clear();
            pieces.any(around(own, at), id -> {
                ranks.set(domain.partition().rank(id));
                return false;
            });
            for (int rank = ranks.nextSetBit(0); rank >= 0; rank = ranks.nextSetBit(rank + 1)) {
                envelopes.get(rank).addElements(envelopes.get(rank).size(), own, at, LENGTH);
            }
        }
        Seams seams = new Seams(domain, domain.post(envelopes));
        domain.forEach(piece -> seams.joinBlocks(piece, outer.get(piece.local)));
    }

    /** Joins a piece to the others of its block, and returns its sides that are on the block's faces and have area. */
    private static double[] joinCuts(Domain domain, Piece piece) {
        DoubleArrayList outer = new DoubleArrayList();
        for (int face : IntStream.range(0, 6).toArray()) {
            int beyond = domain.partition().beyond(piece.id, face);
            if (beyond < 0) {
                piece.forSides(face, (point, at) -> describe(piece, face, point, outer));
            } else {
                IndexBox box = domain.box(beyond);
                Join join = new Join(
                        beyond, Turn.NONE, piece.box.i() - box.i(), piece.box.j() - box.j(), piece.box.k() - box.k());
                piece.forSides(face, (point, at) -> piece.setJoin(piece.place(face, at), join));
            }
        }
        return outer.toDoubleArray();
    }

    private static void describe(Piece piece, int face, int point, DoubleArrayList outer) {
        double[] side = new double[LENGTH];
        Vec3[] corners = new Vec3[4];
        Arrays.setAll(corners, c -> piece.point(piece.corner(point, bits(face, c))));
        Vec3 first = corners[3].minus(corners[0]);
        Vec3 second = corners[2].minus(corners[1]);
        int cell = point - face % 2 * piece.step[face / 2];
        double shortest = Double.POSITIVE_INFINITY;
        for (int bits = 0; bits < 8; bits++) {
            int from = piece.corner(cell, bits);
            for (int axis : piece.axes) {
                if ((bits >> axis & 1) == 0 && !piece.isCollapsed(from, indices(piece.box, from), axis)) {
                    shortest = Math.min(shortest, piece.point(from).distance(piece.point(from + piece.step[axis])));
                }
            }
        }
        side[REACH] = Math.min(OF_CELL * shortest, OF_SIDE * first.length());
        double width = piece.axes.length == 3 ? first.unit().cross(second).length() : first.length();
        if (width > side[REACH]) {
            side[PIECE] = piece.id;
            side[FACE] = face;
            side[POINT] = point;
            for (int c = 0; c < 4; c++) {
                corners[c].store(side, CORNERS + 3 * c);
                Vec3.at(side, CENTRE).plus(0.25, corners[c]).store(side, CENTRE);
            }
            outer.addElements(outer.size(), side);
        }
    }

    /** The bits in a cell of one of the four corners of a side. */
    private static int bits(int face, int corner) {
        return (corner & 1) << (face / 2 + 1) % 3 | (corner >> 1) << (face / 2 + 2) % 3;
    }

    private static int[] indices(IndexBox box, int point) {
        return new int[] {point % box.ni(), point / box.ni() % box.nj(), point / box.stride(2)};
    }

    private static double[] around(double[] sides, int at) {
        double[] box = new double[6];
        Arrays.setAll(box, i -> sides[at + CENTRE + i % 3] + (i < 3 ? -1 : 1) * sides[at + REACH]);
        return box;
    }

    /** The box round the centres of some sides; empty if there are none. */
    private static double[] extent(double[] sides) {
        double[] box = new double[6];
        Arrays.setAll(box, i -> i < 3 ? Double.MAX_VALUE : -Double.MAX_VALUE);
        for (int at = 0; at < sides.length; at += LENGTH) {
            for (int axis = 0; axis < 3; axis++) {
                box[axis] = Math.min(box[axis], sides[at + CENTRE + axis]);
                box[3 + axis] = Math.max(box[3 + axis], sides[at + CENTRE + axis]);
            }
        }
        return box;
    }

    private void joinBlocks(Piece piece, double[] own) {
        Map<Join, Join> known = new HashMap<>();
        for (int at = 0; at < own.length; at += LENGTH) {
            double[] side = Arrays.copyOfRange(own, at, at + LENGTH);
            List<Join> found = new ArrayList<>();
            tree.any(around(side, 0), other -> {
                match(piece, side, Arrays.copyOfRange(sides, LENGTH * other, LENGTH * (other + 1)))
                        .ifPresent(found::add);
                return false;
            });
            int point = (int) side[POINT];
            if (found.size() > 1) {
                throw new IllegalArgumentException("more than two cells share a side at " + piece.box.describe(point));
            }
            if (!found.isEmpty()) {
                piece.setJoin(
                        piece.place((int) side[FACE], indices(piece.box, point)),
                        known.computeIfAbsent(found.get(0), join -> join));
            }
        }
    }

    private Optional<Join> match(Piece piece, double[] side, double[] other) {
        if (Arrays.equals(side, other)) {
            return Optional.empty();
        }
        int face = (int) side[FACE];
        int otherFace = (int) other[FACE];
        IndexBox box = domain.box((int) other[PIECE]);
        for (Turn turn : Turn.ALL) {
            boolean fits =
                    turn.axis(face / 2) == otherFace / 2 && turn.sign(face / 2) > 0 == (face % 2 != otherFace % 2);
            int[] image = indices(box, (int) other[POINT]);
            for (int axis = 0; fits && axis < 3; axis++) {
                boolean idle = piece.size[axis] == 1;
                fits = idle == (box.size(turn.axis(axis)) == 1) && (!idle || turn.sign(axis) > 0);
                image[turn.axis(axis)] += axis != face / 2 && turn.sign(axis) < 0 ? 1 : 0;
            }
            if (fits && coincide(side, other, turn)) {
                return Optional.of(Join.taking((int) other[PIECE], turn, indices(piece.box, (int) side[POINT]), image));
            }
        }
        return Optional.empty();
    }

    private static boolean coincide(double[] side, double[] other, Turn turn) {
        for (int corner = 0; corner < 4; corner++) {
            int image = 0;
            for (int along = 0; along < 2; along++) {
                int axis = ((int) side[FACE] / 2 + 1 + along) % 3;
                int bit = (corner >> along & 1) ^ (turn.sign(axis) < 0 ? 1 : 0);
                image |= turn.axis(axis) == ((int) other[FACE] / 2 + 1) % 3 ? bit : bit << 1;
            }
            double gap = Vec3.at(side, CORNERS + 3 * corner).distance(Vec3.at(other, CORNERS + 3 * image));
            if (gap > Math.min(side[REACH], other[REACH])) {
                return false;
            }
        }
        return true;
    }
}
