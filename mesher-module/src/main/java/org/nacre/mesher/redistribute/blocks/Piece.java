package org.nacre.mesher.redistribute.blocks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.IndexBox;

/**
 * A box of cells with all of their points. A surface has one point along some axis, which is then idle.
 *
 * <p>Faces are numbered 2 × axis, plus 1 at the high end. A cell, or a side of one, goes by its lowest point. Arrays
 * with a value for each axis have it at 3 × point + axis.
 */
final class Piece {
    /** An edge is collapsed if it is this small beside its coordinates or its cell. */
    private static final double ROUNDING = 1e-13;

    /** Its number in the whole grid, and among the pieces of this rank. */
    final int id;

    final int local;
    final IndexBox box;
    final int count;
    final int[] size;

    /** The step in a point's number along each axis; 0 along an idle one. */
    final int[] step = new int[3];

    /** The axes that are not idle. */
    final int[] axes;

    final double[] xyz;

    /** For each face and place on it, what lies beyond that side of a cell; null at a boundary. */
    private final @Nullable Join[] joins;

    private final int[] faceStarts = new int[7];

    Piece(int id, int local, IndexBox box, double[] xyz) {
        this.id = id;
        this.local = local;
        this.box = box;
        this.xyz = xyz;
        count = box.count();
        size = new int[] {box.ni(), box.nj(), box.nk()};
        axes = IntStream.range(0, 3).filter(axis -> size[axis] > 1).toArray();
        for (int axis : axes) {
            step[axis] = box.stride(axis);
        }
        for (int face = 0; face < 6; face++) {
            faceStarts[face + 1] = faceStarts[face] + (size[face / 2] > 1 ? count / size[face / 2] : 0);
        }
        joins = new Join[faceStarts[6]];
    }

    /** Hears of a point, with its indices in an array that is used again. */
    interface Visitor {
        void visit(int point, int[] at);
    }

    void forPoints(Visitor visitor) {
        visit(new int[3], size, visitor);
    }

    void forCells(Visitor visitor) {
        visit(new int[3], cellCounts(), visitor);
    }

    /** Visits the sides of cells on a face. */
    void forSides(int face, Visitor visitor) {
        int axis = face / 2;
        if (size[axis] > 1) {
            int[] from = new int[3];
            int[] to = cellCounts();
            from[axis] = face % 2 * (size[axis] - 1);
            to[axis] = from[axis] + 1;
            visit(from, to, visitor);
        }
    }

    /** Visits the corners of a side on a face. */
    void forCorners(int face, int[] side, Visitor visitor) {
        int[] to = new int[3];
        Arrays.setAll(to, axis -> side[axis] + (axis == face / 2 || size[axis] == 1 ? 1 : 2));
        visit(side, to, visitor);
    }

    private int[] cellCounts() {
        return new int[] {Math.max(1, size[0] - 1), Math.max(1, size[1] - 1), Math.max(1, size[2] - 1)};
    }

    private void visit(int[] from, int[] to, Visitor visitor) {
        int[] at = new int[3];
        for (at[2] = from[2]; at[2] < to[2]; at[2]++) {
            for (at[1] = from[1]; at[1] < to[1]; at[1]++) {
                for (at[0] = from[0]; at[0] < to[0]; at[0]++) {
                    visitor.visit(number(at), at);
                }
            }
        }
    }

    int number(int[] at) {
        return at[0] + size[0] * (at[1] + size[1] * at[2]);
    }

    /** The corner of a cell that has a bit for each axis along which it is at the far end. */
    int corner(int cell, int bits) {
        return cell + (bits & 1) * step[0] + (bits >> 1 & 1) * step[1] + (bits >> 2) * step[2];
    }

    /** The number of places on all faces. A point on an edge has one on each of its faces. */
    int placeCount() {
        return joins.length;
    }

    int place(int face, int[] at) {
        int first = (face / 2 + 1) % 3;
        return faceStarts[face] + at[first] + size[first] * at[(first + 1) % 3];
    }

    @Nullable
    Join join(int face, int[] side) {
        return joins[place(face, side)];
    }

    void setJoin(int place, Join join) {
        joins[place] = join;
    }

    Vec3 point(int point) {
        return Vec3.at(xyz, 3 * point);
    }

    /** Whether the edge from a point to the next along an axis has no length. */
    boolean isCollapsed(int point, int[] at, int axis) {
        Vec3 from = point(point);
        Vec3 edge = point(point + step[axis]).minus(from);
        int across = point;
        for (int other : axes) {
            across += at[other] < size[other] - 1 ? step[other] : -step[other];
        }
        Vec3 diagonal = point(across).minus(from);
        return edge.dot(edge) <= ROUNDING * ROUNDING * Math.max(from.dot(from), diagonal.dot(diagonal));
    }
}
