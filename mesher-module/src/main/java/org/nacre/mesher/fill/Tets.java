package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Predicates;

/**
 * The points and the tetrahedra of a fill, with their neighbours. It judges nothing: callers check that a change is
 * valid.
 *
 * <p>Tetrahedron t has the sides 4t to 4t + 3, and side s lies opposite the vertex {@code apex(s)}. A side on the
 * boundary has nothing across it.
 */
final class Tets {
    static final int NONE = -1;

    /** For each side, its three corners, anticlockwise as seen from the apex. */
    private static final int[] CORNERS = {1, 3, 2, 0, 0, 2, 3, 0, 0, 3, 1, 0, 0, 1, 2, 0};

    static final double REGULAR = Math.sqrt(2) * Math.pow(6, 1.5);

    /** A quality this close to 0 may have the wrong sign. */
    private static final double DOUBTFUL = 1e-12;

    private double[] xyz;
    private int vertexCount;
    private int[] homes;
    private int[] vertices = new int[1024];
    private int[] across = new int[1024];
    private int[] marks = new int[256];
    private int mark;
    private int limit;
    private final IntArrayList unused = new IntArrayList();
    private final BitSet fresh = new BitSet();

    /** Starts with points, three coordinates each, and no tetrahedra. */
    Tets(double[] points) {
        xyz = Arrays.copyOf(points, 2 * points.length + 3);
        vertexCount = points.length / 3;
        homes = new int[xyz.length / 3];
        Arrays.fill(homes, NONE);
    }

    /** All coordinates, until a vertex is added. */
    double[] xyz() {
        return xyz;
    }

    int vertexCount() {
        return vertexCount;
    }

    Vec3 point(int v) {
        return Vec3.at(xyz, 3 * v);
    }

    void move(int v, Vec3 point) {
        point.store(xyz, 3 * v);
    }

    int addVertex(Vec3 point) {
        if (vertexCount == homes.length) {
            homes = Arrays.copyOf(homes, 2 * vertexCount);
            xyz = Arrays.copyOf(xyz, 6 * vertexCount);
        }
        homes[vertexCount] = NONE;
        move(vertexCount, point);
        return vertexCount++;
    }

    /** Takes back the last vertex, which no tetrahedron may use. */
    void removeLastVertex() {
        vertexCount--;
    }

    /** A tetrahedron at a vertex, or NONE. */
    int home(int v) {
        return homes[v];
    }

    /** One more than the highest tetrahedron, removed ones included. */
    int limit() {
        return limit;
    }

    boolean isAlive(int t) {
        return vertices[4 * t] != NONE;
    }

    /** The tetrahedra that were added since a caller last cleared their bits. */
    BitSet fresh() {
        return fresh;
    }

    int apex(int side) {
        return vertices[side];
    }

    int corner(int side, int index) {
        return vertices[(side & ~3) + CORNERS[4 * (side & 3) + index]];
    }

    /** The side of the neighbour that lies on a side. */
    int across(int side) {
        return across[side];
    }

    /** The side of t opposite v, or NONE if v is no vertex of t. */
    int sideOpposite(int t, int v) {
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            if (vertices[side] == v) {
                return side;
            }
        }
        return NONE;
    }

    /** Adds a tetrahedron without neighbours. */
    int add(int a, int b, int c, int d) {
        if (unused.isEmpty() && limit == marks.length) {
            marks = Arrays.copyOf(marks, limit + limit / 2);
            vertices = Arrays.copyOf(vertices, 4 * marks.length);
            across = Arrays.copyOf(across, 4 * marks.length);
        }
        int t = unused.isEmpty() ? limit++ : unused.popInt();
        vertices[4 * t] = a;
        vertices[4 * t + 1] = b;
        vertices[4 * t + 2] = c;
        vertices[4 * t + 3] = d;
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            across[side] = NONE;
            homes[vertices[side]] = t;
        }
        fresh.set(t);
        return t;
    }

    /** Removes a tetrahedron. The caller must link its neighbours anew. */
    void remove(int t) {
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            if (homes[vertices[side]] == t) {
                homes[vertices[side]] = NONE;
            }
        }
        vertices[4 * t] = NONE;
        unused.push(t);
    }

    /** Finds a home for each vertex again, after tetrahedra were removed with none in their place. */
    void rehome() {
        for (int side = 0; side < 4 * limit; side++) {
            if (isAlive(side >> 2)) {
                homes[vertices[side]] = side >> 2;
            }
        }
    }

    /** Joins two sides. The second may be NONE. */
    void link(int side, int other) {
        across[side] = other;
        if (other != NONE) {
            across[other] = side;
        }
    }

    /** Puts a few tetrahedra, given as four vertices each, in the place of others. */
    void replace(IntArrayList old, IntArrayList replacements) {
        clearMarks();
        old.forEach(this::mark);
        IntArrayList open = new IntArrayList();
        for (int i = 0; i < 4 * old.size(); i++) {
            int other = across[4 * old.getInt(i >> 2) + (i & 3)];
            if (other != NONE && !isMarked(other >> 2)) {
                open.add(other);
            }
        }
        old.forEach(this::remove);
        int[] all = replacements.elements();
        for (int i = 0; i < replacements.size(); i += 4) {
            int t = add(all[i], all[i + 1], all[i + 2], all[i + 3]);
            for (int side = 4 * t; side < 4 * t + 4; side++) {
                int at = open.size() - 1;
                while (at >= 0 && !coincide(side, open.getInt(at))) {
                    at--;
                }
                if (at < 0) {
                    open.add(side);
                } else {
                    link(side, open.removeInt(at));
                }
            }
        }
    }

    private boolean coincide(int side, int other) {
        for (int i = 0; i < 3; i++) {
            int v = corner(side, i);
            if (v != corner(other, 0) && v != corner(other, 1) && v != corner(other, 2)) {
                return false;
            }
        }
        return true;
    }

    /** Lists the tetrahedra round a vertex, and leaves only them marked. */
    void ball(int v, IntArrayList out) {
        out.clear();
        clearMarks();
        out.add(homes[v]);
        mark(homes[v]);
        for (int i = 0; i < out.size(); i++) {
            for (int side = 4 * out.getInt(i), end = side + 4; side < end; side++) {
                if (vertices[side] != v && across[side] != NONE && !isMarked(across[side] >> 2)) {
                    mark(across[side] >> 2);
                    out.add(across[side] >> 2);
                }
            }
        }
    }

    void clearMarks() {
        mark++;
    }

    void mark(int t) {
        marks[t] = mark;
    }

    void unmark(int t) {
        marks[t] = 0;
    }

    boolean isMarked(int t) {
        return marks[t] == mark;
    }

    /** 1 if v lies on the same side of a side as its apex, -1 if on the other, 0 if in its plane. */
    int orientation(int side, int v) {
        return Predicates.orient3d(xyz, corner(side, 0), corner(side, 1), corner(side, 2), v);
    }

    double quality(int t) {
        return quality(vertices[4 * t], vertices[4 * t + 1], vertices[4 * t + 2], vertices[4 * t + 3]);
    }

    /**
     * The volume over that of the regular tetrahedron with the same sum of squared edges: the paper's quality to the
     * power 3/2. Its sign is exact.
     */
    double quality(int a, int b, int c, int d) {
        Vec3 origin = point(a);
        Vec3 u = point(b).minus(origin);
        Vec3 v = point(c).minus(origin);
        Vec3 w = point(d).minus(origin);
        double squares = 3 * (u.dot(u) + v.dot(v) + w.dot(w)) - 2 * (u.dot(v) + v.dot(w) + w.dot(u));
        double quality = REGULAR * u.cross(v).dot(w) / (squares * Math.sqrt(squares));
        return Math.abs(quality) > DOUBTFUL ? quality : DOUBTFUL * Predicates.orient3d(xyz, a, b, c, d);
    }
}
