package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;

/**
 * The faces that layers grow on, turned so that their normals point along the march, with the ring of neighbours
 * round each vertex. Vertices and faces are numbered afresh. Every level of a {@link Tier} has this same connectivity.
 *
 * <p>A ring runs anticlockwise, and the face of slot i lies between the neighbours of slots i and i + 1. On the rim of
 * the wall the ring is open, and its last slot has no face.
 */
final class Wall {
    static final int NONE = -1;

    private final Mesh surface;
    private final int[] surfaceFaces;
    private final int[] surfaceVertices;
    private final int[] columns;

    /** Four to a face; the fourth of a triangle repeats the first. */
    private final int[] corners;

    private final double[] points;
    private final int givenCount;
    private final int[] ringStarts;
    private final int[] ringVertices;
    private final int[] ringCorners;

    /**
     * Takes the wall as it is to be.
     *
     * @param surfaceFaces for each face, the one of the surface that it is or lies beside
     * @param givenCount the number of faces, from the first, that are the surface's. The others are those of a {@link
     *     Bevel}
     */
    Wall(Mesh surface, int[] surfaceFaces, int[] surfaceVertices, int[] corners, double[] points, int givenCount) {
        this(
                surface,
                surfaceFaces,
                surfaceVertices,
                IntStream.range(0, surfaceVertices.length).toArray(),
                corners,
                points,
                givenCount);
    }

    private Wall(
            Mesh surface,
            int[] surfaceFaces,
            int[] surfaceVertices,
            int[] columns,
            int[] corners,
            double[] points,
            int givenCount) {
        this.columns = columns;
        this.surface = surface;
        this.surfaceFaces = surfaceFaces;
        this.surfaceVertices = surfaceVertices;
        this.corners = corners;
        this.points = points;
        this.givenCount = givenCount;
        Rings rings = new Rings(
                corners,
                surfaceVertices.length,
                (v, f) -> new MeshingException(
                        "Several sheets of the wall meet",
                        surface.point(surfaceVertices[v]),
                        surface.faceCadFace(surfaceFaces[f]),
                        "Layers need a wall with two sides everywhere."));
        ringStarts = rings.starts;
        ringVertices = rings.vertices.toIntArray();
        ringCorners = rings.corners.toIntArray();
    }

    /** Takes the given faces of a surface, which must be consistently oriented. */
    static Wall of(Mesh surface, int[] faces, boolean inwards) {
        int[] corners = new int[4 * faces.length];
        int[] numbers = new int[surface.vertexCount()];
        Arrays.fill(numbers, NONE);
        IntArrayList used = new IntArrayList();
        for (int f = 0; f < faces.length; f++) {
            int size = surface.faceSize(faces[f]);
            if (size > 4) {
                throw new MeshingException(
                        "A face has " + size + " corners",
                        surface.point(surface.faceVertex(faces[f], 0)),
                        0,
                        "Layers grow on triangles and quadrilaterals.");
            }
            for (int i = 0; i < 4; i++) {
                int vertex = surface.faceVertex(faces[f], (inwards ? size - i : i) % size);
                if (numbers[vertex] == NONE) {
                    numbers[vertex] = used.size();
                    used.add(vertex);
                }
                corners[4 * f + i] = numbers[vertex];
            }
        }
        double[] points = new double[3 * used.size()];
        Arrays.setAll(points, i -> surface.coordinate(used.getInt(i / 3), i % 3));
        return new Wall(surface, faces, used.toIntArray(), corners, points, faces.length);
    }

    /** This wall with its vertices elsewhere. */
    Wall movedTo(double[] points) {
        return Arrays.equals(points, this.points)
                ? this
                : new Wall(surface, surfaceFaces, surfaceVertices, columns, corners, points, givenCount);
    }

    /**
     * An adapted level above this one.
     *
     * @param parents for each face, the one here that it lies above
     * @param sources for each vertex, the one here whose column it goes on with
     */
    Wall adapted(int[] parents, int[] sources, int[] corners, double[] points) {
        return new Wall(
                surface,
                Arrays.stream(parents).map(this::surfaceFace).toArray(),
                Arrays.stream(sources).map(this::surfaceVertex).toArray(),
                Arrays.stream(sources).map(this::column).toArray(),
                corners,
                points,
                parents.length);
    }

    /** The vertex of the wall proper whose stack a vertex follows. */
    int column(int v) {
        return columns[v];
    }

    /** The number of faces, from the first, that are the surface's own. */
    int givenCount() {
        return givenCount;
    }

    Mesh surface() {
        return surface;
    }

    int vertexCount() {
        return surfaceVertices.length;
    }

    int surfaceVertex(int v) {
        return surfaceVertices[v];
    }

    /** The wall itself as a level, which must not be changed. */
    double[] points() {
        return points;
    }

    int faceCount() {
        return surfaceFaces.length;
    }

    /** The faces of the surface that are not part of this wall. */
    int[] otherFaces() {
        BitSet own = new BitSet();
        Arrays.stream(surfaceFaces).forEach(own::set);
        return IntStream.range(0, surface.faceCount()).filter(f -> !own.get(f)).toArray();
    }

    int surfaceFace(int f) {
        return surfaceFaces[f];
    }

    int size(int f) {
        return corners[4 * f + 3] == corners[4 * f] ? 3 : 4;
    }

    /** A corner of a face; the count goes round. */
    int corner(int f, int index) {
        if (index < 3) {
            return corners[4 * f + index];
        }
        int size = size(f);
        return corners[4 * f + (index < size ? index : index < 2 * size ? index - size : index % size)];
    }

    /** All corners of a face, under other numbers. */
    int[] corners(int f, IntUnaryOperator numbers) {
        int[] all = new int[size(f)];
        Arrays.setAll(all, i -> numbers.applyAsInt(corners[4 * f + i]));
        return all;
    }

    /** The face on the left of an edge, or NONE. */
    int leftOf(int from, int to) {
        for (int slot = 0; slot < fanSize(from); slot++) {
            if (neighbour(from, slot) == to) {
                return face(from, slot);
            }
        }
        return NONE;
    }

    /** The face beyond the edge that starts at a corner, or NONE. */
    int across(int f, int index) {
        return leftOf(corner(f, index + 1), corner(f, index));
    }

    /** Twice the area vector of a face on a level. */
    Vec3 area(double[] level, int f) {
        return Vec3.at(level, 3 * corners[4 * f + 2])
                .minus(Vec3.at(level, 3 * corners[4 * f]))
                .cross(Vec3.at(level, 3 * corners[4 * f + 3]).minus(Vec3.at(level, 3 * corners[4 * f + 1])));
    }

    /** The number of neighbours. */
    int valence(int v) {
        return ringStarts[v + 1] - ringStarts[v];
    }

    boolean isOnRim(int v) {
        return ringCorners[ringStarts[v + 1] - 1] == NONE;
    }

    /** The number of faces round a vertex. */
    int fanSize(int v) {
        return valence(v) - (isOnRim(v) ? 1 : 0);
    }

    /** The neighbour in a slot; the slot after the last is the first. */
    int neighbour(int v, int slot) {
        int at = ringStarts[v] + slot;
        return ringVertices[at == ringStarts[v + 1] ? ringStarts[v] : at];
    }

    int face(int v, int slot) {
        return ringCorners[ringStarts[v] + slot] / 4;
    }

    /** The vertex opposite v in the face of a slot, or NONE in a triangle. */
    int diagonal(int v, int slot) {
        int corner = ringCorners[ringStarts[v] + slot];
        return size(corner / 4) == 4 ? corners[corner ^ 2] : NONE;
    }

    /** A failure at a vertex, with its CAD face. */
    MeshingException failure(String cause, int v, String advice) {
        return new MeshingException(
                cause, surface.point(surfaceVertices[v]), surface.faceCadFace(surfaceFaces[face(v, 0)]), advice);
    }
}
