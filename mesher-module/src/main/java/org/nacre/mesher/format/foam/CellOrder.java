package org.nacre.mesher.format.foam;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.nacre.mesher.numerics.FaceTable;

/**
 * Numbers the cells so that neighbours are close, which narrows the band of the solver's matrices.
 *
 * <p>The order is that of a breadth-first search from a remote cell, after Cuthill and McKee, but without sorting by
 * degree: nearly all cells have the same. The mesh's own order stays if its band is as narrow.
 */
final class CellOrder {
    private final int[] starts;
    private final int[] neighbours;
    private final int[] queue;

    private CellOrder(FaceTable table, int cells) {
        starts = new int[cells + 1];
        for (int face = 0; face < table.innerCount(); face++) {
            starts[table.owner(face)]++;
            starts[table.neighbour(face)]++;
        }
        for (int cell = 0; cell < cells; cell++) {
            starts[cell + 1] += starts[cell];
        }
        neighbours = new int[starts[cells]];
        for (int face = table.innerCount() - 1; face >= 0; face--) {
            neighbours[--starts[table.owner(face)]] = table.neighbour(face);
            neighbours[--starts[table.neighbour(face)]] = table.owner(face);
        }
        queue = new int[cells];
    }

    /** The new number of each cell. */
    static int[] of(FaceTable table, int cells) {
        CellOrder order = new CellOrder(table, cells);
        BitSet probed = new BitSet(cells);
        BitSet placed = new BitSet(cells);
        for (int seed = 0, done = 0; seed < cells; seed = placed.nextClearBit(seed)) {
            int remote = order.queue[order.search(seed, done, probed) - 1];
            done = order.search(remote, done, placed);
        }
        int[] newOfOld = new int[cells];
        for (int i = 0; i < cells; i++) {
            newOfOld[order.queue[i]] = i;
        }
        int before = 0;
        int after = 0;
        for (int face = 0; face < table.innerCount(); face++) {
            before = Math.max(before, table.neighbour(face) - table.owner(face));
            after = Math.max(after, Math.abs(newOfOld[table.neighbour(face)] - newOfOld[table.owner(face)]));
        }
        return after < before ? newOfOld : IntStream.range(0, cells).toArray();
    }

    /** Puts the cells that are joined to one in the queue, from a position on, and returns the end. */
    private int search(int seed, int from, BitSet seen) {
        int end = from;
        queue[end++] = seed;
        seen.set(seed);
        for (int at = from; at < end; at++) {
            for (int i = starts[queue[at]]; i < starts[queue[at] + 1]; i++) {
                if (!seen.get(neighbours[i])) {
                    seen.set(neighbours[i]);
                    queue[end++] = neighbours[i];
                }
            }
        }
        return end;
    }
}
