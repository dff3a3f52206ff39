package org.nacre.mesher.numerics;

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

    /** The position of a group's first member. That of the next group ends it. */
    public int start(int key) {
        return starts[key];
    }

    /** The index at a position. */
    public int member(int position) {
        return members[position];
    }
}
