package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Pairs;

/** How thick the stack may be above each vertex of the wall. It starts as asked, and only ever falls. */
final class Thickness {
    /** From one vertex to the next, the thickness rises by no more than this share of itself, or of the edge. */
    private static final double MOST_RISE = 0.3;

    private final Wall wall;
    private final Spacing spacing;
    private final double[] limits;

    Thickness(Wall wall, Spacing spacing) {
        this.wall = wall;
        this.spacing = spacing;
        limits = new double[wall.vertexCount()];
        Arrays.fill(limits, spacing.total());
    }

    double at(int v) {
        return limits[v];
    }

    void limit(int v, double thickness) {
        limits[v] = Math.min(limits[v], thickness);
    }

    /** Spreads the limits smoothly along the wall. */
    void grade() {
        double total = spacing.total();
        double[] points = wall.points();
        LongHeapPriorityQueue thinnest = new LongHeapPriorityQueue();
        for (int v = 0; v < limits.length; v++) {
            if (limits[v] < total) {
                thinnest.enqueue(Pairs.ranked(total / limits[v], v));
            }
        }
        while (!thinnest.isEmpty()) {
            int v = Pairs.second(thinnest.dequeueLong());
            for (int slot = 0; slot < wall.valence(v); slot++) {
                int other = wall.neighbour(v, slot);
                double edge = Vec3.at(points, 3 * v).distance(Vec3.at(points, 3 * other));
                double allowed = limits[v] + MOST_RISE * Math.min(limits[v], edge);
                if (allowed < limits[other]) {
                    limits[other] = allowed;
                    thinnest.enqueue(Pairs.ranked(total / allowed, other));
                }
            }
        }
    }

    /** The {@linkplain Spacing#capFor cap} of each column. */
    double[] caps() {
        double total = spacing.total();
        return Arrays.stream(limits)
                .map(limit -> limit < total ? spacing.capFor(limit) : Double.POSITIVE_INFINITY)
                .toArray();
    }
}
