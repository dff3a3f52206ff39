package org.nacre.mesher.numerics;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The indices of an array, grouped by the values at them: for example the corners of all faces, by vertex. */
public final class Groups {
    private final int[] starts;
    private final int[] members;

    /** Groups the indices of {@code keys}, whose values lie below {@code count}. Each group is ascending. */
    public Groups(int[] keys, int count) {
        starts = new int[count + 1];
        members = new int[keys.length];
        for (int key : keys) {
            starts[key]++;
        }
        for (int key = 0; key < count; key++) {
            starts[key + 1] += starts[key];
        }
        for (int i = keys.length - 1; i >= 0; i--) {
            members[--starts[keys[i]]] = i;
        }
    }

    /** Groups the indices below {@code itemCount} by their keys, which lie below {@code groupCount}. */
    public Groups(int groupCount, int itemCount, IntUnaryOperator keyOf) {
        this(keys(itemCount, keyOf), groupCount);
    }

    private static int[] keys(int size, IntUnaryOperator keyOf) {
        int[] keys = new int[size];
        Arrays.setAll(keys, keyOf);
        return keys;
    }

    /** The position of a group's first member. That of the next group ends it. */
    public int start(int key) {
        return starts[key];
    }

    /** The index at a position. */
    public int member(int position) {
        return members[position];
    }

    /** One of a group's members. */
    public int member(int key, int index) {
        return members[starts[key] + index];
    }

    /** A group's members in a new array. */
    public int[] members(int key) {
        return Arrays.copyOfRange(members, starts[key], starts[key + 1]);
    }

    /** The number of a group's members. */
    public int size(int key) {
        return starts[key + 1] - starts[key];
    }

    /** The keys of the groups that have members, ascending. */
    public int[] occupied() {
        return IntStream.range(0, starts.length - 1)
                .filter(key -> size(key) > 0)
                .toArray();
    }
}
