package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A mesh that is being adapted: tetrahedra, the triangles of its boundary and between its zones, and the segments of
 * its ridges. It judges nothing, but can take changes back.
 *
 * <p>A face that must not change has no triangle here, and its vertices are corners. The tetrahedra round its edges
 * then end at nothing, which is how operators know to leave those edges alone.
 */
final class Complex {
    final Vertices vertices;
    final Simplices tets;
    final Simplices triangles;
    final Simplices segments;

    /** The three, by the number of vertices less two. */
    final Simplices[] all;

    private static final int ADDED = 0;
    private static final int REMOVED = 1;
    private static final int MOVED = 2;

    /** The changes since {@link #begin}. Each ends in its kind, so that they can be read backwards. */
    private final IntArrayList journal = new IntArrayList();

    private final Vertices earlier = new Vertices(16);
    private boolean recording;
    private int vertexCount;

    /** The tetrahedra that were added or changed since {@link #begin}. Some may be gone, or be listed twice. */
    final IntArrayList changed = new IntArrayList();

    Complex(int vertexCapacity, int tetCapacity) {
        vertices = new Vertices(vertexCapacity);
        tets = new Simplices(4, tetCapacity);
        triangles = new Simplices(3, 16);
        segments = new Simplices(2, 16);
        all = new Simplices[] {segments, triangles, tets};
    }

    /** Enters the simplices that were appended in the lists at their vertices. */
    void linkAll() {
        Arrays.stream(all).forEach(Simplices::linkAll);
    }

    /** The shape of a tetrahedron if one of its vertices were another. */
    double shapeWith(int t, int old, int replacement) {
        return vertices.shape(
                tets.replaced(t, 0, old, replacement),
                tets.replaced(t, 1, old, replacement),
                tets.replaced(t, 2, old, replacement),
                tets.replaced(t, 3, old, replacement));
    }

    double measure(int t) {
        return vertices.shape(tets.vertex(t, 0), tets.vertex(t, 1), tets.vertex(t, 2), tets.vertex(t, 3));
    }

    void add(Simplices set, int a, int b, int c, int d, int tag) {
        int s = set.append(a, b, c, d, tag, set.size == 4 ? vertices.shape(a, b, c, d) : 0);
        set.link(s);
        if (recording) {
            journal.add(s);
            journal.add(set.size);
            journal.add(ADDED);
        }
        if (set.size == 4) {
            touch(s);
        }
    }

    /** Adds a copy of a simplex, in which one vertex is replaced by another. */
    void addWith(Simplices set, int s, int old, int replacement) {
        add(
                set,
                set.replaced(s, 0, old, replacement),
                set.replaced(s, 1, old, replacement),
                set.replaced(s, 2, old, replacement),
                set.replaced(s, 3, old, replacement),
                set.tag(s));
    }

    void remove(Simplices set, int s) {
        if (recording) {
            for (int i = 3; i >= 0; i--) {
                journal.add(set.vertex(s, i));
            }
            journal.add(set.tag(s));
            journal.add(set.size);
            journal.add(REMOVED);
        }
        set.remove(s);
    }

    /**
     * Notes that a vertex has moved from where the first of {@code before} is. Its tetrahedra have their new shapes.
     */
    void moved(int v, Vertices before) {
        if (recording) {
            journal.add(earlier.add(before, 0));
            journal.add(v);
            journal.add(MOVED);
        }
        for (int corner = tets.first(v); corner != Simplices.NONE; corner = tets.next(corner)) {
            touch(corner >> 2);
        }
    }

    private void touch(int t) {
        if (recording) {
            changed.add(t);
        } else {
            for (int i = 0; i < 4; i++) {
                vertices.touch(tets.vertex(t, i));
            }
        }
    }

    /** Starts changes that end in {@link #keep} or {@link #undo}. */
    void begin() {
        recording = true;
        vertexCount = vertices.count();
        changed.clear();
        journal.clear();
        earlier.truncate(0);
    }

    void keep() {
        recording = false;
        for (int i = 0; i < changed.size(); i++) {
            if (tets.isAlive(changed.getInt(i))) {
                touch(changed.getInt(i));
            }
        }
    }

    /** Takes back all since {@link #begin}. Every simplex gets its number again. */
    void undo() {
        recording = false;
        while (!journal.isEmpty()) {
            int kind = journal.popInt();
            if (kind == MOVED) {
                int v = journal.popInt();
                vertices.set(v, earlier, journal.popInt());
                for (int corner = tets.first(v); corner != Simplices.NONE; corner = tets.next(corner)) {
                    tets.setShape(corner >> 2, measure(corner >> 2));
                }
            } else if (kind == ADDED) {
                Simplices set = all[journal.popInt() - 2];
                set.remove(journal.popInt());
            } else {
                Simplices set = all[journal.popInt() - 2];
                int tag = journal.popInt();
                int s = set.append(journal.popInt(), journal.popInt(), journal.popInt(), journal.popInt(), tag, 0);
                set.link(s);
                set.setShape(s, set.size == 4 ? measure(s) : 0);
            }
        }
        vertices.truncate(vertexCount);
    }
}
