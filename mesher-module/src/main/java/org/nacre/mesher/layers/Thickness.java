package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Pairs;

/** How thick the stack may be above each vertex of the wall. It starts as asked, and only ever falls. */
final class Thickness {
    /** From one vertex to the next, the thickness rises by no more than this share of itself, or of the edge. */
    private static final double MOST_RISE = 0.3;

    /** Before a fill, a column has no layer rather than less than this share of its first. */
    private static final double LEAST_SHARE = 0.02;

    private final Wall wall;
    private final boolean mayStop;
    private final Counts grading;
    private final Spacing[] columns;
    private final double[] limits;
    private final Reason[] reasons;
    private final BitSet stops = new BitSet();

    /** Why a column is thinner than asked, with its number in the field {@code loss}. */
    enum Reason {
        GAP(1),
        COLLISION(2),
        CONCAVITY(3),
        SHAPE(4),
        BLENDING(5),
        NO_ROOM(6);

        final int code;

        Reason(int code) {
            this.code = code;
        }
    }

    Thickness(Wall wall, Rim rim, Stacks stacks) {
        this.wall = wall;
        mayStop = rim.isBound();
        columns = stacks.columns(wall);
        grading = new Counts(wall, rim);
        int[] counts =
                grading.raised(Arrays.stream(columns).mapToInt(Spacing::count).toArray());
        Arrays.setAll(columns, v -> columns[v].padded(counts[v]));
        limits = Arrays.stream(columns).mapToDouble(Spacing::total).toArray();
        reasons = new Reason[limits.length];
        Arrays.fill(reasons, Reason.BLENDING);
    }

    /**
     * The number of layers in each column. Columns end early only inside a stretch that has no room for them, so its
     * border keeps them all.
     */
    int[] counts() {
        return grading.stoppedAt(
                grading.raised(IntStream.range(0, limits.length)
                        .map(v ->
                                reasons[v] == Reason.BLENDING ? columns[v].count() : columns[v].countWithin(limits[v]))
                        .toArray()),
                stops);
    }

    double at(int v) {
        return limits[v];
    }

    Reason reason(int v) {
        return reasons[v];
    }

    void limit(int v, double thickness, Reason reason) {
        if (mayStop && thickness < LEAST_SHARE * columns[v].height(0)) {
            stop(v);
        } else if (thickness < limits[v]) {
            limits[v] = thickness;
            reasons[v] = reason;
        }
    }

    /** Leaves a column without any layer, as the last resort. */
    void stop(int v) {
        stops.set(v);
    }

    /** Spreads the limits smoothly along the wall. */
    void grade() {
        double[] points = wall.points();
        LongHeapPriorityQueue thinnest = new LongHeapPriorityQueue();
        for (int v = 0; v < limits.length; v++) {
            if (reasons[v] != Reason.BLENDING) {
                thinnest.enqueue(Pairs.ranked(1 / limits[v], v));
            }
        }
        while (!thinnest.isEmpty()) {
            int v = Pairs.second(thinnest.dequeueLong());
            for (int slot = 0; slot < wall.valence(v); slot++) {
                int other = wall.neighbour(v, slot);
                double edge = Vec3.at(points, 3 * v).distance(Vec3.at(points, 3 * other));
                // From next to nothing, a share of itself would take the first layer from half the wall.
                double allowed = limits[v] + MOST_RISE * Math.min(Math.max(limits[v], 2 * columns[v].height(0)), edge);
                if (allowed < limits[other]) {
                    limit(other, allowed, reasons[v]);
                    thinnest.enqueue(Pairs.ranked(1 / allowed, other));
                }
            }
        }
    }

    /** The stack of each column with some number of layers, within its limit. */
    Spacing[] stacks(int[] counts) {
        return IntStream.range(0, limits.length)
                .mapToObj(v -> reasons[v] == Reason.BLENDING || counts[v] == 0
                        ? columns[v]
                        : columns[v].within(limits[v], counts[v]))
                .toArray(Spacing[]::new);
    }
}
