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
 * <p>Tetrahedron t has the sides 4t to 4t + 3, and side s lies opposite the vertex {@code apex(s)}. Across a side on
 * the boundary lies {@link #NONE}. In a {@link Piece} of a mesh, any other negative number stands for a seam.
 */
final class Tets {
    static final int NONE = -1;

    /** For each side, its three corners, anticlockwise as seen from the apex. */
    private static final int[] CORNERS = {1, 3, 2, 0, 0, 2, 3, 0, 0, 3, 1, 0, 0, 1, 2, 0};

    static final double REGULAR = Math.sqrt(2) * Math.pow(6, 1.5);

    /** A quality this close to 0 may have the wrong sign. */
    private static final double DOUBTFUL = 1e-12;

    /** The vertices that may neither move nor go. */
    final BitSet fixed = new BitSet();

    /** The vertices that this piece of a mesh shares with the rest. They are fixed too. */
    final BitSet onSeam = new BitSet();

    /** The vertices round which the current step has work left. */
    final BitSet pending = new BitSet();

    private double[] xyz;
    private double[] sizes;
    private int vertexCount;
    private int[] homes;
    private int[] vertices = new int[1024];
    private int[] across = new int[1024];
    private int[] marks = new int[256];
    private boolean[] isFresh = new boolean[256];
    private int mark;
    private int limit;
    private final IntArrayList unused = new IntArrayList();
    private final IntArrayList fresh = new IntArrayList();

    /** Starts with points, three coordinates each, and no tetrahedra. */
    Tets(double[] points) {
        xyz = Arrays.copyOf(points, 2 * points.length + 3);
        vertexCount = points.length / 3;
        homes = new int[xyz.length / 3];
        sizes = new double[homes.length];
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

    /** The edge length wanted at a vertex. */
    double size(int v) {
        return sizes[v];
    }

    void setSize(int v, double size) {
        sizes[v] = size;
    }

    int addVertex(Vec3 point) {
        if (vertexCount == homes.length) {
            homes = Arrays.copyOf(homes, 2 * vertexCount);
            sizes = Arrays.copyOf(sizes, 2 * vertexCount);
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

    void setHome(int v, int t) {
        homes[v] = t;
    }

    /** One more than the highest tetrahedron, removed ones included. */
    int limit() {
        return limit;
    }

    /** The number of tetrahedra. */
    int count() {
        return limit - unused.size();
    }

    boolean isAlive(int t) {
        return vertices[4 * t] != NONE;
    }

    /** Lists a tetrahedron as fresh, as adding it does. */
    void touch(int t) {
        if (!isFresh[t]) {
            isFresh[t] = true;
            fresh.add(t);
        }
    }

    boolean isFresh(int t) {
        return isFresh[t];
    }

    /** Empties the list of fresh tetrahedra and returns it. It may hold some that were removed since. */
    int[] takeFresh() {
        int[] taken = fresh.toIntArray();
        for (int t : taken) {
            isFresh[t] = false;
        }
        fresh.clear();
        return taken;
    }

    /** Whether t is alive and has one of some vertices. */
    boolean hasAny(int t, BitSet some) {
        return isAlive(t)
                && (some.get(vertices[4 * t])
                        || some.get(vertices[4 * t + 1])
                        || some.get(vertices[4 * t + 2])
                        || some.get(vertices[4 * t + 3]));
    }

    /** Makes the vertices of a tetrahedron pending. */
    void postpone(int t) {
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            pending.set(vertices[side]);
        }
    }

    /** The mean of a tetrahedron's vertices. */
    Vec3 middle(int t) {
        return point(vertices[4 * t])
                .plus(point(vertices[4 * t + 1]))
                .plus(point(vertices[4 * t + 2]))
                .plus(point(vertices[4 * t + 3]))
                .times(0.25);
    }

    /** Makes the tetrahedra at some vertices the only fresh ones. */
    void touchOnly(BitSet some) {
        takeFresh();
        // The tetrahedra round a vertex on a seam may not be connected.
        if (onSeam.isEmpty() && some.cardinality() < vertexCount / 32) {
            IntArrayList ball = new IntArrayList();
            some.stream().filter(v -> homes[v] != NONE).forEach(v -> {
                ball(v, ball);
                ball.forEach(this::touch);
            });
            return;
        }
        for (int t = 0; t < limit; t++) {
            if (hasAny(t, some)) {
                touch(t);
            }
        }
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
        int t = unused.isEmpty() ? reserve(1) : unused.popInt();
        vertices[4 * t] = a;
        vertices[4 * t + 1] = b;
        vertices[4 * t + 2] = c;
        vertices[4 * t + 3] = d;
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            across[side] = NONE;
            homes[vertices[side]] = t;
        }
        touch(t);
        return t;
    }

    /** Makes room for some more tetrahedra, which the caller must {@link #set}, and returns the first. */
    int reserve(int count) {
        if (limit + count > marks.length) {
            marks = Arrays.copyOf(marks, Math.max(limit + count + count / 4, limit + limit / 2));
            isFresh = Arrays.copyOf(isFresh, marks.length);
            vertices = Arrays.copyOf(vertices, 4 * marks.length);
            across = Arrays.copyOf(across, 4 * marks.length);
        }
        limit += count;
        return limit - count;
    }

    /** Writes one side and nothing else, so that several threads may write different ones. */
    void set(int side, int apex, int other) {
        vertices[side] = apex;
        across[side] = other;
    }

    /** Removes a tetrahedron. The caller must link its neighbours anew. */
    void remove(int t) {
        for (int side = 4 * t; side < 4 * t + 4; side++) {
            if (homes[vertices[side]] == t) {
                homes[vertices[side]] = NONE;
            }
        }
        release(t);
    }

    /** Removes a tetrahedron all of whose vertices will get new ones. */
    void release(int t) {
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

    /** Joins two sides. The second may be negative. */
    void link(int side, int other) {
        across[side] = other;
        if (other >= 0) {
            across[other] = side;
        }
    }

    /** Puts a few tetrahedra, given as four vertices each, in the place of others. */
    void replace(IntArrayList old, IntArrayList replacements) {
        clearMarks();
        old.forEach(this::mark);
        // For each side that waits for its neighbour: its corners, and what the neighbour is to have across it.
        IntArrayList open = new IntArrayList(16 * old.size());
        for (int i = 0; i < 4 * old.size(); i++) {
            int side = 4 * old.getInt(i >> 2) + (i & 3);
            if (across[side] < NONE || (across[side] >= 0 && !isMarked(across[side] >> 2))) {
                leaveOpen(side, across[side], open);
            }
        }
        old.forEach(this::remove);
        int[] all = replacements.elements();
        for (int i = 0; i < replacements.size(); i += 4) {
            int t = add(all[i], all[i + 1], all[i + 2], all[i + 3]);
            for (int side = 4 * t; side < 4 * t + 4; side++) {
                int at = open.size() - 4;
                while (at >= 0 && !hasCorners(side, open.elements(), at)) {
                    at -= 4;
                }
                if (at < 0) {
                    leaveOpen(side, side, open);
                } else {
                    link(side, open.getInt(at + 3));
                    open.removeElements(at, at + 4);
                }
            }
        }
    }

    private void leaveOpen(int side, int link, IntArrayList open) {
        for (int i = 0; i < 3; i++) {
            open.add(corner(side, i));
        }
        open.add(link);
    }

    private boolean hasCorners(int side, int[] corners, int at) {
        for (int i = 0; i < 3; i++) {
            int v = corner(side, i);
            if (v != corners[at] && v != corners[at + 1] && v != corners[at + 2]) {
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
                if (vertices[side] != v && across[side] >= 0 && !isMarked(across[side] >> 2)) {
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
        double[] p = xyz;
        double ux = p[3 * b] - p[3 * a];
        double uy = p[3 * b + 1] - p[3 * a + 1];
        double uz = p[3 * b + 2] - p[3 * a + 2];
        double vx = p[3 * c] - p[3 * a];
        double vy = p[3 * c + 1] - p[3 * a + 1];
        double vz = p[3 * c + 2] - p[3 * a + 2];
        double wx = p[3 * d] - p[3 * a];
        double wy = p[3 * d + 1] - p[3 * a + 1];
        double wz = p[3 * d + 2] - p[3 * a + 2];
        double squares = squares(ux, vx, wx) + squares(uy, vy, wy) + squares(uz, vz, wz);
        double volume = wx * (uy * vz - uz * vy) + wy * (uz * vx - ux * vz) + wz * (ux * vy - uy * vx);
        double quality = REGULAR * volume / (squares * Math.sqrt(squares));
        return Math.abs(quality) > DOUBTFUL ? quality : DOUBTFUL * Predicates.orient3d(xyz, a, b, c, d);
    }

    /** What one axis adds to the sum of the squared edges, given three vertices' coordinates from the fourth. */
    static double squares(double u, double v, double w) {
        return 3 * (u * u + v * v + w * w) - 2 * (u * v + v * w + w * u);
    }
}
