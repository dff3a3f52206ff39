package org.nacre.mesher.redistribute.blocks;

import org.nacre.mesher.numerics.IndexBox;

/** Continues the indices of a piece in a neighbour: they are turned, and then shifted by (i, j, k). */
record Join(int piece, Turn turn, int i, int j, int k) {
    /** The join with a turn that takes some indices to others. */
    static Join taking(int piece, Turn turn, int[] from, int[] to) {
        int[] shift = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            shift[turn.axis(axis)] = to[turn.axis(axis)] - turn.sign(axis) * from[axis];
        }
        return new Join(piece, turn, shift[0], shift[1], shift[2]);
    }

    /** Changes a position in place. */
    void apply(double[] position) {
        turn.apply(position);
        position[0] += i;
        position[1] += j;
        position[2] += k;
    }

    /** The number in the neighbour, whose box is given, of the point with some indices here. */
    int point(int[] indices, IndexBox box) {
        int point = i + box.ni() * (j + box.nj() * k);
        for (int axis = 0; axis < 3; axis++) {
            point += turn.sign(axis) * indices[axis] * box.stride(turn.axis(axis));
        }
        return point;
    }
}
