package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.nacre.mesher.metric.Measures;
import org.nacre.mesher.numerics.Pairs;

/** The edges that are too long, or too short, at the vertices that an operator has yet to look at; the worst first. */
final class Edges {
    private final IntArrayList ends = new IntArrayList();
    private final LongArrayList order = new LongArrayList();
    private int position;

    /** The ends of the current edge. */
    int a;

    int b;

    Edges(Complex mesh, int operator, boolean tooLong) {
        Ball ball = new Ball(mesh);
        boolean[] due = new boolean[mesh.vertices.count()];
        for (int v = 0; v < due.length; v++) {
            due[v] = mesh.vertices.take(v, operator);
        }
        for (int v = 0; v < due.length; v++) {
            if (due[v]) {
                ball.load(v);
                collect(mesh.vertices, v, ball, due, tooLong);
            }
        }
        LongArrays.radixSort(order.elements(), 0, order.size());
    }

    private void collect(Vertices vertices, int v, Ball ball, boolean[] due, boolean tooLong) {
        for (int i = 0; i < ball.neighbours.size(); i++) {
            int other = ball.neighbours.getInt(i);
            if (other > v || !due[other]) {
                double length = vertices.length(v, other);
                double excess = tooLong ? length : 1 / length;
                if (excess > (tooLong ? LONG : SHORT)) {
                    order.add(Pairs.ranked(excess, ends.size()));
                    ends.add(v);
                    ends.add(other);
                }
            }
        }
    }
    static final double LONG = Knobs.get("long", Measures.LONG), SHORT = Knobs.get("short", Measures.LONG);

    /** Turns to the next edge, which may be gone by now; false after the last. */
    boolean next() {
        if (position == order.size()) {
            return false;
        }
        int at = Pairs.second(order.getLong(position++));
        a = ends.getInt(at);
        b = ends.getInt(at + 1);
        return true;
    }
}
