package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.BiFunction;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Groups;

/** Puts the neighbours of each vertex of a {@link Wall} in their order round it. */
final class Rings {
    /** Where each vertex's slots start. */
    final int[] starts;

    /** For each slot, the neighbour, and the vertex's own corner in the face that follows; NONE beyond the rim. */
    final IntArrayList vertices;

    final IntArrayList corners;

    /** For each corner at the present vertex that is not placed yet: itself, and the vertices after and before it. */
    private int[] loose = new int[48];

    private int looseCount;

    /**
     * Takes four corners to a face, where the fourth of a triangle repeats the first.
     *
     * @param failure for a vertex at which several fans meet, and one of its faces
     */
    Rings(int[] faces, int vertexCount, BiFunction<Integer, Integer, MeshingException> failure) {
        starts = new int[vertexCount + 1];
        vertices = new IntArrayList(faces.length);
        corners = new IntArrayList(faces.length);
        Groups byVertex = new Groups(faces, vertexCount);
        for (int v = 0; v < vertexCount; v++) {
            gather(faces, byVertex, v);
            link();
            if (looseCount > 0) {
                throw failure.apply(v, loose[0] / 4);
            }
            starts[v + 1] = vertices.size();
        }
    }

    private void gather(int[] faces, Groups byVertex, int v) {
        int most = byVertex.size(v);
        loose = 3 * most > loose.length ? new int[3 * most] : loose;
        for (int i = byVertex.start(v); i < byVertex.start(v + 1); i++) {
            int corner = byVertex.member(i);
            int first = corner & ~3;
            int last = faces[first + 3] == faces[first] ? first + 2 : first + 3;
            if (corner <= last) {
                loose[3 * looseCount] = corner;
                loose[3 * looseCount + 1] = faces[corner == last ? first : corner + 1];
                loose[3 * looseCount++ + 2] = faces[corner == first ? last : corner - 1];
            }
        }
    }

    private void link() {
        // An open ring starts at the face that follows none.
        int at = 0;
        while (at < looseCount && find(2, loose[3 * at + 1]) != Wall.NONE) {
            at++;
        }
        at = at == looseCount ? 0 : at;
        int first = loose[3 * at + 1];
        int next;
        do {
            corners.add(loose[3 * at]);
            vertices.add(loose[3 * at + 1]);
            next = loose[3 * at + 2];
            System.arraycopy(loose, 3 * --looseCount, loose, 3 * at, 3);
            at = find(1, next);
        } while (next != first && at != Wall.NONE);
        if (next != first) {
            corners.add(Wall.NONE);
            vertices.add(next);
        }
    }

    private int find(int column, int vertex) {
        for (int i = 0; i < looseCount; i++) {
            if (loose[3 * i + column] == vertex) {
                return i;
            }
        }
        return Wall.NONE;
    }
}
