package org.nacre.mesher.numerics;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;

/**
 * A balanced tree of boxes round items, for searches in space.
 *
 * <p>The root is node 1, and the children of node n are 2n and 2n + 1. A leaf holds a run of {@link #item}s.
 */
public final class BoxTree {
    private static final int LEAF_SIZE = 8;
    private static final int MOST_TASKS = 16;
    private static final int LEAVES_PER_TASK = 1024;

    /** How many of a node's items tell along which axis to halve it. */
    private static final int SAMPLES = 16;

    private final double[] itemBoxes;
    private final int[] items;
    private final int firstLeaf;
    private final double[] boxes;

    /** Builds the tree over boxes given as six values each: the least x, y, z, then the greatest. */
    public BoxTree(double[] itemBoxes) {
        this(itemBoxes, (count, task) -> IntStream.range(0, count).forEach(task));
    }

    /** The same tree, built on several threads. */
    public BoxTree(double[] itemBoxes, Workers workers) {
        this(itemBoxes, workers::forEach);
    }

    private BoxTree(double[] itemBoxes, Workers.Tasks runner) {
        this.itemBoxes = itemBoxes;
        items = new int[itemBoxes.length / 6];
        Arrays.setAll(items, i -> i);
        firstLeaf = Integer.highestOneBit(Math.max(1, 2 * (items.length - 1) / LEAF_SIZE));
        boxes = new double[12 * firstLeaf];
        long[] keys = new long[items.length];
        int tasks = Math.max(1, Math.min(MOST_TASKS, firstLeaf / LEAVES_PER_TASK));
        for (int level = 1; level < tasks; level *= 2) {
            int first = level;
            runner.forEach(level, i -> halve(first + i, keys));
        }
        runner.forEach(tasks, i -> build(tasks + i, keys));
        for (int node = tasks - 1; node > 0; node--) {
            bound(node);
        }
    }

    /** A node's box as six values, widened on every side by a share of its diagonal. */
    double[] box(int node, double share) {
        double[] box = Arrays.copyOfRange(boxes, 6 * node, 6 * node + 6);
        double margin = share * Vec3.at(box, 0).distance(Vec3.at(box, 3));
        for (int axis = 0; axis < 3; axis++) {
            box[axis] -= margin;
            box[axis + 3] += margin;
        }
        return box;
    }

    /** The box round all items. */
    public Box box() {
        return new Box(Vec3.at(boxes, 6), Vec3.at(boxes, 9));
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
        return (int) (((long) (leaf - firstLeaf) * items.length) >> Integer.numberOfTrailingZeros(firstLeaf));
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
        return any(box, node -> true, test);
    }

    /** The same, but only below the nodes that {@code enters} accepts. */
    boolean any(double[] box, IntPredicate enters, IntPredicate test) {
        int node = 1;
        do {
            if (meets(boxes, node, box) && enters.test(node)) {
                if (!isLeaf(node)) {
                    node *= 2;
                    continue;
                }
                for (int at = start(node), end = start(node + 1); at < end; at++) {
                    if (meets(itemBoxes, items[at], box) && test.test(items[at])) {
                        return true;
                    }
                }
            }
            // On to the next sibling, of this node or of the nearest ancestor that has one.
            node = (node + 1) >> Integer.numberOfTrailingZeros(node + 1);
        } while (node != 1);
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

    private void build(int node, long[] keys) {
        if (!isLeaf(node)) {
            halve(node, keys);
            build(2 * node, keys);
            build(2 * node + 1, keys);
        }
        bound(node);
    }

    private void bound(int node) {
        for (int axis = 0; axis < 3; axis++) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            if (isLeaf(node)) {
                for (int at = start(node), end = start(node + 1); at < end; at++) {
                    min = Math.min(min, itemBoxes[6 * items[at] + axis]);
                    max = Math.max(max, itemBoxes[6 * items[at] + 3 + axis]);
                }
            } else {
                min = Math.min(boxes[12 * node + axis], boxes[12 * node + 6 + axis]);
                max = Math.max(boxes[12 * node + 3 + axis], boxes[12 * node + 9 + axis]);
            }
            boxes[6 * node + axis] = min;
            boxes[6 * node + 3 + axis] = max;
        }
    }

    /** Parts a node's items at their median along the axis on which they are spread most. */
    private void halve(int node, long[] keys) {
        int height = Integer.numberOfLeadingZeros(node) - Integer.numberOfLeadingZeros(firstLeaf);
        int from = start(node << height);
        int to = start((node + 1) << height);
        int axis = widestAxis(from, to);
        double origin = middle(from, axis);
        for (int at = from; at < to; at++) {
            int bits = Float.floatToRawIntBits((float) (middle(at, axis) - origin));
            keys[at] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 31 | items[at];
        }
        select(keys, from, to, start((2 * node + 1) << (height - 1)));
        for (int at = from; at < to; at++) {
            items[at] = (int) keys[at] & Integer.MAX_VALUE;
        }
    }

    private int widestAxis(int from, int to) {
        int widest = 0;
        double width = 0;
        for (int axis = 0; axis < 3; axis++) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (int at = from, stride = 1 + (to - from) / SAMPLES; at < to; at += stride) {
                double middle = middle(at, axis);
                min = Math.min(min, middle);
                max = Math.max(max, middle);
            }
            widest = max - min > width ? axis : widest;
            width = Math.max(width, max - min);
        }
        return widest;
    }

    /**
     * Hoare's selection: afterwards no key before {@code nth} exceeds one after it. The keys differ, and have 63 bits,
     * so the partition can use the sign of a difference where a branch would be mispredicted half the time.
     */
    private static void select(long[] keys, int from, int to, int nth) {
        int low = from;
        int high = to - 1;
        for (int random = to; low < high; ) {
            random = random * 1664525 + 1013904223;
            LongArrays.swap(keys, high, low + (int) (((random & 0xFFFFFFFFL) * (high - low + 1)) >>> 32));
            long pivot = keys[high];
            int below = low;
            for (int at = low; at < high; at++) {
                long key = keys[at];
                keys[at] = keys[below];
                keys[below] = key;
                below += (int) ((key - pivot) >>> 63);
            }
            LongArrays.swap(keys, below, high);
            low = below <= nth ? below + 1 : low;
            high = below >= nth ? below - 1 : high;
        }
    }

    private double middle(int position, int axis) {
        return itemBoxes[6 * items[position] + axis] + itemBoxes[6 * items[position] + 3 + axis];
    }
}
