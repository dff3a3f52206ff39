package org.nacre.mesher.adapt;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.metric.Measures;
import org.nacre.mesher.metric.Tensor;
import org.nacre.mesher.numerics.Predicates;

/** The vertices of a mesh that is being adapted: where they are, the metric there, and what may be done to them. */
final class Vertices {
    /** The dimension of what a vertex may move in. */
    static final int CORNER = 0;

    static final int RIDGE = 1;
    static final int FACE = 2;
    static final int INNER = 3;

    /** Each vertex has a metric, its density, and the normal of the shape. */
    static final int STRIDE = 10;

    private static final int NORMAL = 7;
    private static final int DIMENSION = 3;
    private static final int SHARED = 4;

    /** The operators that have not looked at a vertex since something changed beside it. */
    static final int COLLAPSE = 8;

    static final int SPLIT = 16;
    static final int SWAP = 32;
    static final int SMOOTH = 64;
    static final int SHORTEN = 128;
    static final int ALL = COLLAPSE | SPLIT | SWAP | SMOOTH | SHORTEN;

    /** Set where a repair was tried in vain, until something changes. */
    static final int HOPELESS = 256;

    /** A shape this close to 0 may have the wrong sign. */
    private static final double DOUBTFUL = 1e-2;

    double[] xyz;
    double[] data;
    private int[] flags;

    /** The tetrahedron of the metric's grid in which each lies. */
    private int[] homes;

    /** The vertex of the input that each is, until it moves; else NONE. */
    private int[] origins;

    private int count;

    Vertices(int capacity) {
        xyz = new double[3 * capacity];
        data = new double[STRIDE * capacity];
        flags = new int[capacity];
        homes = new int[capacity];
        origins = new int[capacity];
    }

    /** One vertex, number 0, which is to hold a copy of another while that is moved. */
    static Vertices single() {
        Vertices single = new Vertices(1);
        single.count = 1;
        return single;
    }

    /** The number of vertices, with those that no tetrahedron uses any longer. */
    int count() {
        return count;
    }

    /** Adds a vertex that is yet to be placed. */
    int add(int dimension, int home, int origin) {
        if (count == flags.length) {
            flags = Arrays.copyOf(flags, count + count / 2 + 16);
            homes = Arrays.copyOf(homes, flags.length);
            origins = Arrays.copyOf(origins, flags.length);
            xyz = Arrays.copyOf(xyz, 3 * flags.length);
            data = Arrays.copyOf(data, STRIDE * flags.length);
        }
        flags[count] = dimension | ALL;
        homes[count] = home;
        origins[count] = origin;
        return count++;
    }

    /** Adds a copy of a vertex of another set. */
    int add(Vertices from, int v) {
        int copy = add(0, 0, 0);
        set(copy, from, v);
        return copy;
    }

    void set(int v, Vertices from, int source) {
        System.arraycopy(from.xyz, 3 * source, xyz, 3 * v, 3);
        System.arraycopy(from.data, STRIDE * source, data, STRIDE * v, STRIDE);
        flags[v] = from.flags[source];
        homes[v] = from.homes[source];
        origins[v] = from.origins[source];
    }

    /** Takes back the last vertices. */
    void truncate(int kept) {
        count = kept;
    }

    void place(int v, Vec3 point, Vec3 normal, Tensor metric) {
        point.store(xyz, 3 * v);
        metric.store(data, STRIDE * v);
        data[STRIDE * v + Tensor.SIZE] = metric.density();
        normal.store(data, STRIDE * v + NORMAL);
    }

    /** Notes that a vertex has moved into a tetrahedron of the metric's grid. */
    void rehome(int v, int home) {
        homes[v] = home;
        origins[v] = Simplices.NONE;
    }

    Vec3 point(int v) {
        return Vec3.at(xyz, 3 * v);
    }

    Tensor metric(int v) {
        return Tensor.at(data, STRIDE * v);
    }

    /** The normal of the shape at a vertex inside a sheet. */
    Vec3 normal(int v) {
        return Vec3.at(data, STRIDE * v + NORMAL);
    }

    int home(int v) {
        return homes[v];
    }

    int origin(int v) {
        return origins[v];
    }

    int dimension(int v) {
        return flags[v] & DIMENSION;
    }

    /** Whether some of a vertex's tetrahedra are in another piece. */
    boolean isShared(int v) {
        return (flags[v] & SHARED) != 0;
    }

    void share(int v) {
        flags[v] |= SHARED;
    }

    /** Whether a vertex may be moved or removed. */
    boolean isFree(int v) {
        return dimension(v) != CORNER && !isShared(v);
    }

    boolean is(int v, int flag) {
        return (flags[v] & flag) != 0;
    }

    void mark(int v, int flag) {
        flags[v] |= flag;
    }

    /** Notes a change beside a vertex. */
    void touch(int v) {
        flags[v] = (flags[v] | ALL) & ~HOPELESS;
    }

    /** Whether an operator should look at a vertex, which it then need not do again. A shared one stays due. */
    boolean take(int v, int operator) {
        boolean due = is(v, operator) && !isShared(v);
        if (due) {
            flags[v] &= ~operator;
        }
        return due;
    }

    /** The length of an edge in the metric of its first end. */
    double lengthAt(int a, int b) {
        return Math.sqrt(Measures.square(
                data,
                STRIDE * a,
                xyz[3 * b] - xyz[3 * a],
                xyz[3 * b + 1] - xyz[3 * a + 1],
                xyz[3 * b + 2] - xyz[3 * a + 2]));
    }

    double length(int a, int b) {
        return Measures.length(lengthAt(a, b), lengthAt(b, a));
    }

    /** The vertex with the densest metric. Of equals it is the same one in any order and any numbering. */
    int finest(int a, int b, int c, int d) {
        return finer(finer(a, b), finer(c, d));
    }

    private int finer(int a, int b) {
        double difference = data[STRIDE * a + Tensor.SIZE] - data[STRIDE * b + Tensor.SIZE];
        return difference > 0 || (difference == 0 && data[STRIDE * a] > data[STRIDE * b]) ? a : b;
    }

    /**
     * The {@link Measures#shape} of a tetrahedron, with an exact sign. It is measured in the metric of the finest
     * vertex, as the Unstructured Grid Adaptation Working Group does; the paper's mean metric hides bad cells where the
     * metric turns.
     */
    double shape(int a, int b, int c, int d) {
        double shape = Measures.shape(xyz, a, b, c, d, data, STRIDE * finest(a, b, c, d));
        return shape > DOUBTFUL || shape <= 0 || Predicates.orient3d(xyz, a, b, c, d) > 0 ? shape : 0;
    }
}
