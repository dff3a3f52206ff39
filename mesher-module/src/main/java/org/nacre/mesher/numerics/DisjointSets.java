package org.nacre.mesher.numerics;

import java.util.stream.IntStream;

/** Numbers from 0 that are joined into sets (union and find). */
public final class DisjointSets {
    private final int[] parents;
    private int count;

    /** Starts with each number in a set of its own. */
    public DisjointSets(int size) {
        parents = IntStream.range(0, size).toArray();
        count = size;
    }

    /** Merges the sets of two numbers. */
    public void join(int a, int b) {
        int first = least(a);
        int second = least(b);
        parents[Math.max(first, second)] = Math.min(first, second);
        count -= first == second ? 0 : 1;
    }

    /** The least number in the set of one. */
    public int least(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** The number of sets. */
    public int count() {
        return count;
    }
}
