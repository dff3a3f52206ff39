package org.nacre.mesher.redistribute.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.mesher.numerics.IndexBox;

/** Cuts blocks into boxes that share their border points, and gives each rank a run of about equal size. */
final class Partition {
    private static final int MOST_CELLS = 64_000;
    private static final int FEW_CELLS = 2000;
    private static final int SHARES_OF_A_SMALL_GRID = 8;

    final List<IndexBox> blocks;
    final List<IndexBox> boxes = new ArrayList<>();

    /** For each box, how far the number of its neighbour in the block is along each axis. */
    private final List<int[]> strides = new ArrayList<>();

    private final int[] ranks;

    Partition(List<IndexBox> blocks, int rankCount) {
        this.blocks = blocks;
        long total = blocks.stream().mapToLong(Partition::cells).sum();
        long most = Math.max(FEW_CELLS, Math.min(MOST_CELLS, total / SHARES_OF_A_SMALL_GRID));
        blocks.forEach(block -> cut(block, most));
        ranks = new int[boxes.size()];
        long before = 0;
        for (int piece = 0; piece < ranks.length; piece++) {
            long own = cells(boxes.get(piece));
            ranks[piece] = (int) ((2 * before + own) * rankCount / (2 * total));
            before += own;
        }
    }

    static long cells(IndexBox box) {
        return (long) Math.max(1, box.ni() - 1) * Math.max(1, box.nj() - 1) * Math.max(1, box.nk() - 1);
    }

    static long dimension(IndexBox box) {
        return IntStream.range(0, 3).filter(axis -> box.size(axis) > 1).count();
    }

    int rank(int piece) {
        return ranks[piece];
    }

    /** The piece of the same block beyond a face, or -1 at the block's side. */
    int beyond(int piece, int face) {
        IndexBox box = boxes.get(piece);
        int axis = face / 2;
        if (face % 2 == 0) {
            return box.first(axis) == 0 ? -1 : piece - strides.get(piece)[axis];
        }
        boolean last =
                box.first(axis) + box.size(axis) == blocks.get(box.block()).size(axis);
        return last ? -1 : piece + strides.get(piece)[axis];
    }

    private void cut(IndexBox block, long most) {
        int[] parts = {1, 1, 1};
        while (cells(block) > most * parts[0] * parts[1] * parts[2]) {
            int longest = 0;
            for (int axis = 1; axis < 3; axis++) {
                boolean longer = (block.size(axis) - 1.0) / parts[axis] >= (block.size(longest) - 1.0) / parts[longest];
                longest = longer ? axis : longest;
            }
            parts[longest]++;
        }
        IndexBox lattice = IndexBox.whole(0, parts[0], parts[1], parts[2]);
        for (int part = 0; part < lattice.count(); part++) {
            int[] from = new int[3];
            int[] sizes = new int[3];
            for (int axis = 0; axis < 3; axis++) {
                long cells = block.size(axis) - 1L;
                from[axis] = (int) (cells * lattice.index(part, axis) / parts[axis]);
                sizes[axis] = (int) (cells * (lattice.index(part, axis) + 1) / parts[axis]) - from[axis] + 1;
            }
            boxes.add(new IndexBox(block.block(), from[0], from[1], from[2], sizes[0], sizes[1], sizes[2]));
            strides.add(new int[] {1, parts[0], parts[0] * parts[1]});
        }
    }
}
