package org.nacre.mesher.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nacre.mesher.mesh.Block;

/**
 * A box of points in one block of a structured grid. Within it, points are numbered with i running fastest.
 *
 * @param block the block's number; it and the indices of the first point count from 0
 */
public record IndexBox(int block, int i, int j, int k, int ni, int nj, int nk) {
    /** All points of a block. */
    public static IndexBox whole(int block, int ni, int nj, int nk) {
        return new IndexBox(block, 0, 0, 0, ni, nj, nk);
    }

    /** All points of each block. */
    public static List<IndexBox> of(List<Block> blocks) {
        List<IndexBox> boxes = new ArrayList<>();
        blocks.forEach(block -> boxes.add(whole(boxes.size(), block.ni(), block.nj(), block.nk())));
        return boxes;
    }

    /** The first index along an axis. */
    public int first(int axis) {
        return axis == 0 ? i : axis == 1 ? j : k;
    }

    /** The number of points along an axis. */
    public int size(int axis) {
        return axis == 0 ? ni : axis == 1 ? nj : nk;
    }

    /** The step in a point's number along an axis. */
    public int stride(int axis) {
        return axis == 0 ? 1 : axis == 1 ? ni : ni * nj;
    }

    /** The number of points. */
    public int count() {
        return ni * nj * nk;
    }

    /** The index in the block of a point of this box. */
    public int index(int point, int axis) {
        return first(axis) + point / stride(axis) % size(axis);
    }

    /** The number in another box, which must hold it, of a point of this one. */
    public int numberIn(IndexBox other, int point) {
        return index(point, 0)
                - other.i
                + other.ni * (index(point, 1) - other.j + other.nj * (index(point, 2) - other.k));
    }

    /** The points that are in another box too. */
    public Optional<IndexBox> common(IndexBox other) {
        int[] from = new int[3];
        int[] sizes = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            from[axis] = Math.max(first(axis), other.first(axis));
            sizes[axis] = Math.min(first(axis) + size(axis), other.first(axis) + other.size(axis)) - from[axis];
            if (sizes[axis] < 1 || block != other.block) {
                return Optional.empty();
            }
        }
        return Optional.of(new IndexBox(block, from[0], from[1], from[2], sizes[0], sizes[1], sizes[2]));
    }

    /** A point as users name it, counting from 1. */
    public String describe(int point) {
        return "block " + (block + 1) + ", point (" + (index(point, 0) + 1) + ", " + (index(point, 1) + 1) + ", "
                + (index(point, 2) + 1) + ")";
    }
}
