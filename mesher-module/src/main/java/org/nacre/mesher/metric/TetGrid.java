package org.nacre.mesher.metric;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Workers;

/**
 * Tetrahedra that do not change, with what lies round each vertex. Side 4t + i of tetrahedron t lies opposite its
 * corner i. Some vertices may belong to no tetrahedron.
 */
public final class TetGrid {
    /** What is across a side on the boundary. */
    public static final int NONE = -1;

    /** For each side, its three corners, anticlockwise as seen from outside. */
    private static final int[] SIDES = {1, 2, 3, 0, 0, 3, 2, 0, 0, 1, 3, 0, 0, 2, 1, 0};

    private final double[] xyz;
    private final int[] corners;
    private final Groups balls;
    private final int[] across;
    private final int[] starts;
    private final int[] neighbours;

    /** Keeps both arrays: three coordinates for each vertex, and four vertices for each tetrahedron. */
    public TetGrid(double[] xyz, int[] corners, Workers workers) {
        this.xyz = xyz;
        this.corners = corners;
        balls = new Groups(corners, vertexCount());
        across = new int[corners.length];
        Arrays.fill(across, NONE);
        workers.forRanges(vertexCount(), this::matchSides);
        starts = new int[vertexCount() + 1];
        neighbours = findNeighbours();
    }

    /** The tetrahedra among a mesh's cells, in their order, on all of its vertices. */
    public static TetGrid of(Mesh mesh, Workers workers) {
        int[] cells = cells(mesh);
        int[] corners = new int[4 * cells.length];
        Arrays.setAll(corners, i -> mesh.cellVertex(cells[i / 4], i % 4));
        return new TetGrid(Faces.coordinates(mesh), corners, workers);
    }

    /** The cells of a mesh that are tetrahedra. */
    public static int[] cells(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.cellType(cell) == CellType.TETRAHEDRON)
                .toArray();
    }

    /** The position, in an array of four vertices to a tetrahedron, of a corner of a side as seen from outside. */
    public static int sideCorner(int side, int index) {
        return (side & ~3) + SIDES[4 * (side & 3) + index];
    }

    /** Each side is matched at its least vertex. */
    private void matchSides(int from, int to) {
        Long2IntOpenHashMap open = new Long2IntOpenHashMap();
        open.defaultReturnValue(NONE);
        for (int v = from; v < to; v++) {
            for (int i = 0; i < ballSize(v); i++) {
                int corner = balls.member(balls.start(v) + i);
                for (int k = 0; k < 3; k++) {
                    int a = corners[sideCorner(corner, (k + 1) % 3)];
                    int b = corners[sideCorner(corner, (k + 2) % 3)];
                    if (a > v && b > v) {
                        int side = sideCorner(corner, k);
                        int other = open.put(Pairs.unordered(a, b), side);
                        if (other != NONE) {
                            across[side] = other;
                            across[other] = side;
                        }
                    }
                }
            }
            open.clear();
        }
    }

    private int[] findNeighbours() {
        IntArrayList all = new IntArrayList();
        int[] seenFrom = new int[vertexCount()];
        for (int v = 0; v < vertexCount(); v++) {
            seenFrom[v] = v + 1;
            for (int i = 0; i < 4 * ballSize(v); i++) {
                int other = vertex(ballMember(v, i / 4), i % 4);
                if (seenFrom[other] != v + 1) {
                    seenFrom[other] = v + 1;
                    all.add(other);
                }
            }
            starts[v + 1] = all.size();
        }
        return all.toIntArray();
    }

    /** The number of vertices. */
    public int vertexCount() {
        return xyz.length / 3;
    }

    /** The number of tetrahedra. */
    public int count() {
        return corners.length / 4;
    }

    /** All coordinates, which are not to be changed. */
    public double[] xyz() {
        return xyz;
    }

    /** A vertex's position. */
    public Vec3 point(int v) {
        return Vec3.at(xyz, 3 * v);
    }

    /** A vertex of a tetrahedron. */
    public int vertex(int t, int corner) {
        return corners[4 * t + corner];
    }

    /** A vertex of a side. */
    public int sideVertex(int side, int index) {
        return corners[sideCorner(side, index)];
    }

    /** The side that lies on a side, or {@link #NONE}. */
    public int across(int side) {
        return across[side];
    }

    /** The number of tetrahedra at a vertex. */
    public int ballSize(int v) {
        return balls.start(v + 1) - balls.start(v);
    }

    /** One of the tetrahedra at a vertex. */
    public int ballMember(int v, int index) {
        return balls.member(balls.start(v) + index) / 4;
    }

    /** The number of edges at a vertex. */
    int degree(int v) {
        return starts[v + 1] - starts[v];
    }

    /** The other end of one of them. */
    int neighbour(int v, int index) {
        return neighbours[starts[v] + index];
    }

    /** The vector from a tetrahedron's first corner to another. */
    public Vec3 edge(int t, int corner) {
        return point(vertex(t, corner)).minus(point(vertex(t, 0)));
    }

    /** A tetrahedron's volume. */
    public double volume(int t) {
        return edge(t, 1).cross(edge(t, 2)).dot(edge(t, 3)) / 6;
    }

    /** A tetrahedron's centroid. */
    public Vec3 centre(int t) {
        return point(vertex(t, 0)).plus(0.25, edge(t, 1).plus(edge(t, 2)).plus(edge(t, 3)));
    }

    /** A tetrahedron's {@link Measures#spread}. */
    public Tensor spread(int t) {
        return Measures.spread(Vec3.ZERO, edge(t, 1), edge(t, 2), edge(t, 3));
    }

    /** The vertices of the sides that have nothing across them. */
    public BitSet boundary() {
        BitSet vertices = new BitSet();
        for (int side = 0; side < across.length; side++) {
            for (int i = 0; i < 3 && across[side] == NONE; i++) {
                vertices.set(sideVertex(side, i));
            }
        }
        return vertices;
    }
}
