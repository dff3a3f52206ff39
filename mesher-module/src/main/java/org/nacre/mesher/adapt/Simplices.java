package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.nacre.mesher.metric.TetGrid;

/**
 * Segments, triangles or tetrahedra, each with a tag, and a list of them at every vertex.
 *
 * <p>Simplex s has the corners 4s to 4s + 3, of which the last may be unused. The lists run through the corners. They
 * replace adjacency, so an operator only adds and removes simplices, and treats those of all three sizes alike.
 */
final class Simplices {
    static final int NONE = -1;

    /** The number of vertices of each. */
    final int size;

    private int[] vertices;
    private int[] tags;
    private double[] shapes;
    private int[] nexts = {};
    private int[] previous = {};
    private int[] heads = {};
    private int limit;
    private final IntArrayList unused = new IntArrayList();

    Simplices(int size, int capacity) {
        this.size = size;
        vertices = new int[4 * capacity];
        tags = new int[capacity];
        shapes = new double[capacity];
    }

    /** One more than the highest simplex, removed ones included. */
    int limit() {
        return limit;
    }

    int count() {
        return limit - unused.size();
    }

    boolean isAlive(int s) {
        return vertices[4 * s] != NONE;
    }

    int vertex(int corner) {
        return vertices[corner];
    }

    int vertex(int s, int index) {
        return vertices[4 * s + index];
    }

    /** A vertex of the side of a tetrahedron opposite a corner. They run anticlockwise as seen from outside. */
    int opposite(int corner, int index) {
        return vertices[TetGrid.sideCorner(corner, index)];
    }

    /** A vertex of a simplex, with one replaced by another. */
    int replaced(int s, int index, int old, int replacement) {
        int v = vertices[4 * s + index];
        return v == old ? replacement : v;
    }

    /** The zone of a tetrahedron, the sheet of a triangle, or the chain of a segment. */
    int tag(int s) {
        return tags[s];
    }

    /** The shape of a tetrahedron, as it was last measured. */
    double shape(int s) {
        return shapes[s];
    }

    void setShape(int s, double shape) {
        shapes[s] = shape;
    }

    boolean has(int s, int v) {
        return vertices[4 * s] == v || vertices[4 * s + 1] == v || vertices[4 * s + 2] == v || vertices[4 * s + 3] == v;
    }

    /** The first corner at a vertex, or NONE. */
    int first(int v) {
        return v < heads.length ? heads[v] : NONE;
    }

    /** The next corner at the same vertex, or NONE. */
    int next(int corner) {
        return nexts[corner];
    }

    /** A simplex other than {@code except} that has three vertices, which need not differ; or NONE. */
    int find(int a, int b, int c, int except) {
        for (int corner = first(a); corner != NONE; corner = nexts[corner]) {
            if (corner >> 2 != except && has(corner >> 2, b) && has(corner >> 2, c)) {
                return corner >> 2;
            }
        }
        return NONE;
    }

    boolean hasEdge(int a, int b) {
        return find(a, b, b, NONE) != NONE;
    }

    /** Lists the simplices that have an edge. */
    void around(int a, int b, IntArrayList out) {
        out.clear();
        for (int corner = first(a); corner != NONE; corner = nexts[corner]) {
            if (has(corner >> 2, b)) {
                out.add(corner >> 2);
            }
        }
    }

    /** Adds a simplex that is in no list until {@link #linkAll}. It takes the number that was freed last. */
    int append(int a, int b, int c, int d, int tag, double shape) {
        if (unused.isEmpty() && limit == tags.length) {
            tags = Arrays.copyOf(tags, limit + limit / 2 + 16);
            shapes = Arrays.copyOf(shapes, tags.length);
            vertices = Arrays.copyOf(vertices, 4 * tags.length);
        }
        int s = unused.isEmpty() ? limit++ : unused.popInt();
        vertices[4 * s] = a;
        vertices[4 * s + 1] = b;
        vertices[4 * s + 2] = c;
        vertices[4 * s + 3] = d;
        tags[s] = tag;
        shapes[s] = shape;
        return s;
    }

    /** Appends a simplex of another set, with its vertices renumbered. */
    void append(Simplices from, int s, int[] newOfOld) {
        append(
                newOfOld[from.vertex(s, 0)],
                newOfOld[from.vertex(s, 1)],
                size > 2 ? newOfOld[from.vertex(s, 2)] : NONE,
                size > 3 ? newOfOld[from.vertex(s, 3)] : NONE,
                from.tags[s],
                from.shapes[s]);
    }

    void linkAll() {
        for (int s = 0; s < limit; s++) {
            link(s);
        }
    }

    void link(int s) {
        if (nexts.length < vertices.length) {
            nexts = Arrays.copyOf(nexts, vertices.length);
            previous = Arrays.copyOf(previous, vertices.length);
        }
        for (int corner = 4 * s; corner < 4 * s + size; corner++) {
            int v = vertices[corner];
            if (v >= heads.length) {
                int known = heads.length;
                heads = Arrays.copyOf(heads, 2 * v + 16);
                Arrays.fill(heads, known, heads.length, NONE);
            }
            nexts[corner] = heads[v];
            previous[corner] = NONE;
            if (heads[v] != NONE) {
                previous[heads[v]] = corner;
            }
            heads[v] = corner;
        }
    }

    void remove(int s) {
        for (int corner = 4 * s; corner < 4 * s + size; corner++) {
            if (previous[corner] == NONE) {
                heads[vertices[corner]] = nexts[corner];
            } else {
                nexts[previous[corner]] = nexts[corner];
            }
            if (nexts[corner] != NONE) {
                previous[nexts[corner]] = previous[corner];
            }
        }
        vertices[4 * s] = NONE;
        unused.push(s);
    }
}
