package org.nacre.mesher.numerics;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;

/**
 * A balanced tree of boxes round items, for searches in space.
 *
 * <p>The root is node 1, and the children of node n are 2n and 2n + 1. A leaf holds a run of {@link #item}s.
 */
public final class BoxTree {
    private static final int LEAF_SIZE = 8;

    private final double[] itemBoxes;
    private final int[] items;
    private final int firstLeaf;
    private final double[] boxes;

    /** Builds the tree over boxes given as six values each: the least x, y, z, then the greatest. */
    public BoxTree(double[] itemBoxes) {
        this.itemBoxes = itemBoxes;
        items = IntStream.range(0, itemBoxes.length / 6).toArray();
        firstLeaf = Integer.highestOneBit(Math.max(1, 2 * (items.length - 1) / LEAF_SIZE));
        boxes = new double[12 * firstLeaf];
        build(1, 0, firstLeaf);
    }

    /** One more than the highest node. */
    public int nodeLimit() {
        return 2 * firstLeaf;
    }

    /** Whether a node holds items and not nodes. */
    public boolean isLeaf(int node) {
        return node >= firstLeaf;
    }

    /** The position of a leaf's first item. That of the next node ends the run. */
    public int start(int leaf) {
        return (int) ((long) (leaf - firstLeaf) * items.length / firstLeaf);
    }

    /** The item at a position. */
    public int item(int position) {
        return items[position];
    }

    /** The distance from a point to a node's box. */
    public double distance(int node, double x, double y, double z) {
        return distance(boxes, node, x, y, z);
    }

    private static double distance(double[] boxes, int node, double x, double y, double z) {
        double dx = gap(boxes[6 * node] - x, x - boxes[6 * node + 3]);
        double dy = gap(boxes[6 * node + 1] - y, y - boxes[6 * node + 4]);
        double dz = gap(boxes[6 * node + 2] - z, z - boxes[6 * node + 5]);
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** The item with the least distance from a point, or {@code known} if none has less than {@code bound}. */
    public int nearest(Vec3 point, int known, double bound, IntToDoubleFunction distance) {
        int best = known;
        double least = bound;
        int[] stack = new int[64];
        stack[0] = 1;
        for (int top = 0; top >= 0; ) {
            int node = stack[top--];
            if (distance(node, point.x(), point.y(), point.z()) >= least) {
                continue;
            }
            if (!isLeaf(node)) {
                int near = distance(2 * node, point.x(), point.y(), point.z())
                                <= distance(2 * node + 1, point.x(), point.y(), point.z())
                        ? 0
                        : 1;
                stack[++top] = 2 * node + 1 - near;
                stack[++top] = 2 * node + near;
                continue;
            }
            for (int at = start(node), end = start(node + 1); at < end; at++) {
                double own = distance(itemBoxes, items[at], point.x(), point.y(), point.z()) < least
                        ? distance.applyAsDouble(items[at])
                        : least;
                best = own < least ? items[at] : best;
                least = Math.min(least, own);
            }
        }
        return best;
    }

    /** Whether an item whose box meets the given one passes a test. */
    public boolean any(double[] box, IntPredicate test) {
        return any(1, box, test);
    }

    private boolean any(int node, double[] box, IntPredicate test) {
        if (!meets(boxes, node, box)) {
            return false;
        }
        if (!isLeaf(node)) {
            return any(2 * node, box, test) || any(2 * node + 1, box, test);
        }
        for (int at = start(node), end = start(node + 1); at < end; at++) {
            if (meets(itemBoxes, items[at], box) && test.test(items[at])) {
                return true;
            }
        }
        return false;
    }

    private static double gap(double below, double above) {
        return below > 0 ? below : above > 0 ? above : 0;
    }

    private static boolean meets(double[] all, int index, double[] box) {
        int at = 6 * index;
        return all[at] <= box[3]
                && all[at + 3] >= box[0]
                && all[at + 1] <= box[4]
                && all[at + 4] >= box[1]
                && all[at + 2] <= box[5]
                && all[at + 5] >= box[2];
    }

    private void build(int node, int leafOffset, int leafCount) {
        int from = start(firstLeaf + leafOffset);
        int to = start(firstLeaf + leafOffset + leafCount);
        int longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (int at = from; at < to; at++) {
                double low = itemBoxes[6 * items[at] + axis];
                double high = itemBoxes[6 * items[at] + 3 + axis];
                min = low < min ? low : min;
                max = high > max ? high : max;
            }
            boxes[6 * node + axis] = min;
            boxes[6 * node + 3 + axis] = max;
            if (max - min > boxes[6 * node + 3 + longest] - boxes[6 * node + longest]) {
                longest = axis;
            }
        }
        if (leafCount > 1) {
            int half = leafCount / 2;
            select(from, to - 1, start(firstLeaf + leafOffset + half), longest);
            build(2 * node, leafOffset, half);
            build(2 * node + 1, leafOffset + half, half);
        }
    }

    /** Hoare's selection: afterwards no item before {@code nth} lies beyond one after it. */
    private void select(int first, int last, int nth, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = key(nth, axis);
            int i = low;
            int j = high;
            while (i <= j) {
                while (key(i, axis) < pivot) {
                    i++;
                }
                while (key(j, axis) > pivot) {
                    j--;
                }
                if (i <= j) {
                    IntArrays.swap(items, i++, j--);
                }
            }
            low = j < nth ? i : low;
            high = nth < i ? j : high;
        }
    }

    private double key(int position, int axis) {
        return itemBoxes[6 * items[position] + axis] + itemBoxes[6 * items[position] + 3 + axis];
    }
}
