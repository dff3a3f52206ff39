package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nacre.mesher.numerics.DisjointSets;

/**
 * Grades the numbers of layers, so that columns end in steps that standard cells close. From a column to its
 * neighbour the number changes by one at most, and not at all within a quadrilateral of the wall, a fan or a periodic
 * pair.
 *
 * <pre>
 *   ________
 *  |___|___|\__
 *  |___|___|___\____
 *  |___|___|___|___|
 * </pre>
 */
final class Counts {
    private final Wall wall;
    private final DisjointSets alike;

    Counts(Wall wall, Rim rim) {
        this.wall = wall;
        alike = new DisjointSets(wall.vertexCount());
        for (int f = 0; f < wall.faceCount(); f++) {
            for (int i = 0; i < wall.size(f); i++) {
                int from = wall.corner(f, i);
                int to = wall.corner(f, i + 1);
                if ((f < wall.givenCount() && wall.size(f) == 4)
                        || wall.surfaceVertex(from) == wall.surfaceVertex(to)) {
                    alike.join(from, to);
                }
            }
        }
        rim.copies().forEach(copy -> alike.join(copy.from(), copy.to()));
    }

    /** The least graded numbers that are nowhere below some others. */
    int[] raised(int[] wanted) {
        int[] counts = wanted.clone();
        do {
            IntStream.range(0, counts.length)
                    .forEach(v -> counts[alike.least(v)] = Math.max(counts[alike.least(v)], counts[v]));
            Arrays.setAll(counts, v -> counts[alike.least(v)]);
        } while (spread(counts));
        return counts;
    }

    /** Raises numbers until neighbours differ by one at most, and says whether any rose. */
    private boolean spread(int[] counts) {
        IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
        IntStream.range(0, counts.length).forEach(queue::enqueue);
        boolean rose = false;
        while (!queue.isEmpty()) {
            int v = queue.dequeueInt();
            for (int slot = 0; slot < wall.valence(v); slot++) {
                int other = wall.neighbour(v, slot);
                if (counts[v] - counts[other] > 1) {
                    counts[other] = counts[v] - 1;
                    queue.enqueue(other);
                    rose = true;
                }
            }
        }
        return rose;
    }

    /** Lowers graded numbers so that they are 0 in some columns, and still graded. */
    int[] stoppedAt(int[] counts, BitSet stops) {
        int[] lower = counts.clone();
        stops.stream().forEach(v -> lower[v] = 0);
        // Raising the negatives lowers the numbers.
        return stops.isEmpty()
                ? lower
                : Arrays.stream(raised(Arrays.stream(lower).map(count -> -count).toArray()))
                        .map(count -> -count)
                        .toArray();
    }
}
