package org.nacre.mesher.remesh;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.nacre.mesher.numerics.Groups;

/**
 * The connectivity of a surface's triangles, and the changes to it. It judges nothing: callers check that a change is
 * valid.
 *
 * <p>Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, anticlockwise. A half-edge on the outline has no twin.
 */
public final class Triangulation {
    public static final int NONE = -1;

    private int[] tails = new int[192];
    private int[] twins = new int[192];
    private int[] outgoing = new int[64];
    private int halfEdges;

    public static int next(int h) {
        return h % 3 == 2 ? h - 2 : h + 1;
    }

    public static int previous(int h) {
        return h % 3 == 0 ? h + 2 : h - 1;
    }

    /** One more than the highest half-edge, removed ones included. */
    public int limit() {
        return halfEdges;
    }

    public boolean isAlive(int h) {
        return tails[h] != NONE;
    }

    /** Whether h is the one of an inner edge's two halves that stands for it. */
    public boolean isInnerEdge(int h) {
        return isAlive(h) && twins[h] > h;
    }

    public int tail(int h) {
        return tails[h];
    }

    public int head(int h) {
        return tails[next(h)];
    }

    /** The vertex opposite h in its triangle. */
    public int apex(int h) {
        return tails[previous(h)];
    }

    public int twin(int h) {
        return twins[h];
    }

    /** A half-edge that leaves an inner vertex, or {@link #NONE} if the vertex was collapsed. */
    public int outgoing(int v) {
        return outgoing[v];
    }

    /** The next half-edge anticlockwise round the tail of h. */
    public int rotate(int h) {
        return twins[previous(h)];
    }

    /** Visits the half-edges that leave a vertex. Where the outline passes it twice, these are those of one fan. */
    public void forEachLeaving(int v, IntConsumer visitor) {
        int first = outgoing[v];
        int h = first;
        while (h != NONE) {
            visitor.accept(h);
            h = rotate(h);
            if (h == first) {
                return;
            }
        }
        for (h = first; h != NONE && twins[h] != NONE; ) {
            h = next(twins[h]);
            visitor.accept(h);
        }
    }

    /** Adds a triangle without neighbours and returns its half-edge from a to b. */
    public int add(int a, int b, int c) {
        if (halfEdges + 3 > tails.length) {
            tails = Arrays.copyOf(tails, 2 * tails.length);
            twins = Arrays.copyOf(twins, 2 * twins.length);
        }
        int h = halfEdges;
        halfEdges += 3;
        Arrays.fill(twins, h, h + 3, NONE);
        set(h, a, b, c);
        return h;
    }

    /** Makes two half-edges twins. The second may be {@link #NONE}. */
    public void link(int h, int twin) {
        if (h != NONE) {
            twins[h] = twin;
        }
        if (twin != NONE) {
            twins[twin] = h;
        }
    }

    /** Joins a new vertex to the three corners of the triangle of h. */
    public void splitTriangle(int h, int v) {
        int a = tail(h);
        int b = head(h);
        int c = apex(h);
        int second = add(b, c, v);
        int third = add(c, a, v);
        link(second, twins[next(h)]);
        link(third, twins[previous(h)]);
        set(h, a, b, v);
        link(next(h), previous(second));
        link(next(second), previous(third));
        link(next(third), previous(h));
    }

    /** Puts a new vertex on an inner edge, making four triangles of two. */
    public void splitEdge(int h, int v) {
        splitTriangle(h, v);
        swap(h);
    }

    /**
     * Replaces an inner edge by the other diagonal. Afterwards h runs from d to c, and its twin from c to d.
     *
     * <pre>
     *       c               c
     *      / \             /|\
     *     a-h>b    ==>    a h b
     *      \ /             \|/
     *       d               d
     * </pre>
     */
    public void swap(int h) {
        int g = twins[h];
        int afterH = next(h);
        int beforeH = next(afterH);
        int afterG = next(g);
        int beforeG = next(afterG);
        int a = tails[h];
        int b = tails[g];
        int c = tails[beforeH];
        int d = tails[beforeG];
        int bc = twins[afterH];
        int ca = twins[beforeH];
        int ad = twins[afterG];
        int db = twins[beforeG];
        tails[h] = d;
        tails[g] = c;
        attach(afterH, c, ca);
        attach(beforeH, a, ad);
        attach(afterG, d, db);
        attach(beforeG, b, bc);
    }

    /** Merges the tail of h, an inner vertex, into its head, and removes the two triangles beside h. */
    public void collapse(int h) {
        int g = twins[h];
        int a = tail(h);
        int b = head(h);
        int around = h;
        do {
            tails[around] = b;
            around = rotate(around);
        } while (around != h);
        int toLeft = twins[previous(h)];
        int fromRight = twins[next(g)];
        link(toLeft, twins[next(h)]);
        link(fromRight, twins[previous(g)]);
        outgoing[a] = NONE;
        outgoing[b] = toLeft;
        outgoing[head(toLeft)] = next(toLeft);
        outgoing[tail(fromRight)] = fromRight;
        Arrays.fill(tails, h - h % 3, h - h % 3 + 3, NONE);
        Arrays.fill(tails, g - g % 3, g - g % 3 + 3, NONE);
    }

    /** Gives each vertex a new number, and sorts the triangles, of which none may be removed, by their highest. */
    public void renumber(int[] numbers) {
        Groups sorted = new Groups(relabel(numbers), numbers.length);
        int[] places = new int[halfEdges / 3];
        for (int t = 0; t < places.length; t++) {
            places[sorted.member(t)] = t;
        }
        outgoing = Arrays.copyOf(outgoing, Math.max(outgoing.length, numbers.length));
        reorder(places);
    }

    /** Returns the highest new number in each triangle. */
    private int[] relabel(int[] numbers) {
        int[] highest = new int[halfEdges / 3];
        for (int h = 0; h < halfEdges; h++) {
            tails[h] = numbers[tails[h]];
            highest[h / 3] = Math.max(highest[h / 3], tails[h]);
        }
        return highest;
    }

    private void reorder(int[] places) {
        int[] oldTails = tails;
        int[] oldTwins = twins;
        tails = new int[halfEdges + halfEdges / 16 + 3];
        twins = new int[tails.length];
        for (int old = 0; old < halfEdges; old++) {
            int h = 3 * places[old / 3] + old % 3;
            int twin = oldTwins[old];
            tails[h] = oldTails[old];
            twins[h] = twin == NONE ? NONE : 3 * places[twin / 3] + twin % 3;
            outgoing[tails[h]] = h;
        }
    }

    private void attach(int h, int tail, int twin) {
        tails[h] = tail;
        outgoing[tail] = h;
        link(h, twin);
    }

    private void set(int h, int a, int b, int c) {
        int highest = Math.max(a, Math.max(b, c));
        if (highest >= outgoing.length) {
            outgoing = Arrays.copyOf(outgoing, 2 * highest);
        }
        tails[h] = a;
        tails[next(h)] = b;
        tails[previous(h)] = c;
        outgoing[a] = h;
        outgoing[b] = next(h);
        outgoing[c] = previous(h);
    }
}
