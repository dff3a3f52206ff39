package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.nacre.mesher.numerics.Pairs;

/** The edges that are too long, or too short, at the vertices that an operator has yet to look at; the worst first. */
final class Edges {
    private final IntArrayList ends = new IntArrayList();
    private final LongArrayList order = new LongArrayList();
    private int position;

    /** The ends of the current edge. */
    int a;

    int b;

    private Edges(Complex mesh, int operator, double shortest, double longest) {
        boolean[] due = new boolean[mesh.vertices.count()];
        for (int v = 0; v < due.length; v++) {
            due[v] = mesh.vertices.take(v, operator);
        }
        int[] seenFrom = new int[due.length];
        for (int v = 0; v < due.length; v++) {
            if (due[v]) {
                collect(mesh, v, seenFrom, shortest, longest);
            }
        }
        LongArrays.radixSort(order.elements(), 0, order.size());
    }

    static Edges longer(Complex mesh, int operator, double length) {
        return new Edges(mesh, operator, 0, length);
    }

    static Edges shorter(Complex mesh, int operator, double length) {
        return new Edges(mesh, operator, length, Double.POSITIVE_INFINITY);
    }

    /** A vertex whose edges are all collected counts as seen from every other. */
    private void collect(Complex mesh, int v, int[] seenFrom, double shortest, double longest) {
        seenFrom[v] = Integer.MAX_VALUE;
        for (int corner = mesh.tets.first(v); corner != Simplices.NONE; corner = mesh.tets.next(corner)) {
            for (int i = 1; i < 4; i++) {
                int other = mesh.tets.vertex(corner ^ i);
                if (seenFrom[other] <= v) {
                    seenFrom[other] = v + 1;
                    double length = mesh.vertices.length(v, other);
                    if (length < shortest || length > longest) {
                        order.add(Pairs.ranked(Math.max(length, 1 / length), ends.size()));
                        ends.add(v);
                        ends.add(other);
                    }
                }
            }
        }
    }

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
