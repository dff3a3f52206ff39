package org.nacre.mesher.format.io;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Items sorted into groups in linear time. Items and groups are numbered from 0, and each group keeps their order. */
public final class Groups {
    private final int[] starts;
    private final int[] items;

    /** Sorts the items. {@code groupOf} is asked twice about each. */
    public Groups(int groupCount, int itemCount, IntUnaryOperator groupOf) {
        starts = new int[groupCount + 1];
        for (int item = 0; item < itemCount; item++) {
            starts[groupOf.applyAsInt(item)]++;
        }
        for (int group = 0; group < groupCount; group++) {
            starts[group + 1] += starts[group];
        }
        items = new int[itemCount];
        for (int item = itemCount - 1; item >= 0; item--) {
            items[--starts[groupOf.applyAsInt(item)]] = item;
        }
    }

    /** The number of items in the groups before one. */
    public int start(int group) {
        return starts[group];
    }

    /** The number of items in a group. */
    public int size(int group) {
        return starts[group + 1] - starts[group];
    }

    /** One of a group's items. */
    public int item(int group, int index) {
        return items[starts[group] + index];
    }

    /** A group's items in a new array. */
    public int[] items(int group) {
        return Arrays.copyOfRange(items, starts[group], starts[group + 1]);
    }

    /** The item at a position, when all groups are laid end to end. */
    public int item(int position) {
        return items[position];
    }

    /** The numbers of the groups that have items, ascending. */
    public int[] occupied() {
        return IntStream.range(0, starts.length - 1)
                .filter(group -> size(group) > 0)
                .toArray();
    }
}
