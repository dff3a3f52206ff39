package org.nacre.mesher.redistribute.cells;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Pairs;

/** The elements of a mesh as lists of rings: the faces of a cell, or the one ring of a face. And their edges. */
public final class Elements {
    final Mesh mesh;
    final boolean isVolume;

    /** Each edge in both directions, sorted, so that those from a vertex are a run. */
    private final long[] edges;

    private final int[] firstEdges;
    private final BitSet inTriangle = new BitSet();

    /** Finds the edges. */
    Elements(Mesh mesh) {
        this.mesh = mesh;
        isVolume = mesh.cellCount() > 0;
        LongOpenHashSet all = new LongOpenHashSet();
        for (int element = 0; element < count(mesh); element++) {
            for (int[] ring : rings(mesh, element)) {
                for (int i = 0; i < ring.length; i++) {
                    all.add(Pairs.directed(ring[i], ring[(i + 1) % ring.length]));
                    all.add(Pairs.directed(ring[(i + 1) % ring.length], ring[i]));
                }
            }
        }
        edges = all.toLongArray();
        Arrays.sort(edges);
        firstEdges = new int[mesh.vertexCount() + 1];
        for (long edge : edges) {
            firstEdges[Pairs.first(edge) + 1]++;
        }
        Arrays.parallelPrefix(firstEdges, Integer::sum);
        for (int element = 0; element < count(mesh); element++) {
            for (int[] ring : rings(mesh, element)) {
                for (int i = 0; ring.length == 3 && i < 3; i++) {
                    inTriangle.set(edge(ring[i], ring[(i + 1) % 3]));
                    inTriangle.set(edge(ring[(i + 1) % 3], ring[i]));
                }
            }
        }
    }

    /** The number of elements. */
    public static int count(Mesh mesh) {
        return mesh.cellCount() > 0 ? mesh.cellCount() : mesh.faceCount();
    }

    /** The vertices of an element, each once. */
    public static int[] vertices(Mesh mesh, int element) {
        if (mesh.cellCount() == 0) {
            return Faces.vertices(mesh, element);
        }
        int[] corners = new int[mesh.cellType(element).vertexCount()];
        Arrays.setAll(corners, corner -> mesh.cellVertex(element, corner));
        return corners.length > 0
                ? corners
                : Arrays.stream(rings(mesh, element))
                        .flatMapToInt(Arrays::stream)
                        .distinct()
                        .toArray();
    }

    static int[][] rings(Mesh mesh, int element) {
        if (mesh.cellCount() == 0) {
            return new int[][] {Faces.vertices(mesh, element)};
        }
        int[] ring = new int[mesh.maxFaceSize()];
        int[][] rings = new int[mesh.cellFaceCount(element)][];
        Arrays.setAll(rings, side -> Arrays.copyOf(ring, mesh.cellFace(element, side, ring)));
        return rings;
    }

    /** The mean of some points. */
    static Vec3 middle(double[] xyz, int[] vertices) {
        Vec3 sum = Vec3.ZERO;
        for (int vertex : vertices) {
            sum = sum.plus(Vec3.at(xyz, 3 * vertex));
        }
        return sum.times(1.0 / vertices.length);
    }

    /** The vector along a ring's normal whose length is its area. */
    static Vec3 area(double[] xyz, int[] ring) {
        Vec3 origin = Vec3.at(xyz, 3 * ring[0]);
        Vec3 sum = Vec3.ZERO;
        for (int i = 2; i < ring.length; i++) {
            Vec3 side = Vec3.at(xyz, 3 * ring[i - 1]).minus(origin);
            sum = sum.plus(0.5, side.cross(Vec3.at(xyz, 3 * ring[i]).minus(origin)));
        }
        return sum;
    }

    /** The first edge from a vertex. That of the next vertex ends the run. */
    int firstEdge(int vertex) {
        return firstEdges[vertex];
    }

    int end(int edge) {
        return Pairs.second(edges[edge]);
    }

    boolean isInTriangle(int edge) {
        return inTriangle.get(edge);
    }

    private int edge(int from, int to) {
        return Arrays.binarySearch(edges, firstEdges[from], firstEdges[from + 1], Pairs.directed(from, to));
    }
}
