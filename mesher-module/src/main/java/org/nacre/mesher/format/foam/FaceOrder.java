package org.nacre.mesher.format.foam;

import java.util.Arrays;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.FaceTable;

/** The faces as OpenFOAM wants them: the inner ones by their new owner and neighbour, then those of each patch. */
final class FaceOrder {
    private final Mesh mesh;
    private final FaceTable table;
    private final Boundary boundary;
    private final int[] newOfOld;
    /** For each inner face of the table, its number here, or the complement if its cells have changed places. */
    private final int[] positions;

    private final int[] owners;
    private final int[] neighbours;

    FaceOrder(Mesh mesh, Boundary boundary, Runnable checkCancelled) {
        this.mesh = mesh;
        this.boundary = boundary;
        table = new FaceTable(mesh, checkCancelled);
        newOfOld = CellOrder.of(table, mesh.cellCount());
        checkCancelled.run();
        int[] sources = new int[table.innerCount()];
        owners = new int[sources.length];
        neighbours = new int[sources.length];
        int[] next = new int[mesh.cellCount() + 1];
        for (int face = 0; face < sources.length; face++) {
            next[1 + Math.min(cell(table.owner(face)), cell(table.neighbour(face)))]++;
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            next[cell + 1] += next[cell];
            Arrays.fill(owners, next[cell], next[cell + 1], cell);
        }
        for (int face = 0; face < sources.length; face++) {
            int from = cell(table.owner(face));
            int to = cell(table.neighbour(face));
            insert(sources, next[Math.min(from, to)]++, Math.max(from, to), from < to ? face : ~face);
        }
        positions = new int[sources.length];
        for (int at = 0; at < sources.length; at++) {
            positions[Math.max(sources[at], ~sources[at])] = sources[at] < 0 ? ~at : at;
        }
    }

    private void insert(int[] sources, int last, int neighbour, int source) {
        int at = last;
        for (; at > 0 && owners[at - 1] == owners[last] && neighbours[at - 1] > neighbour; at--) {
            neighbours[at] = neighbours[at - 1];
            sources[at] = sources[at - 1];
        }
        neighbours[at] = neighbour;
        sources[at] = source;
    }

    /** The file's number of a cell of the mesh. */
    int cell(int old) {
        return newOfOld[old];
    }

    int count() {
        return table.count();
    }

    int innerCount() {
        return owners.length;
    }

    int owner(int face) {
        return face < owners.length
                ? owners[face]
                : cell(table.owner(owners.length + boundary.face(face - owners.length)));
    }

    int neighbour(int face) {
        return neighbours[face];
    }

    /** Where each face's vertices start among those of all, and where the last one's end. */
    int[] starts() {
        int[] starts = new int[count() + 1];
        int[] ring = new int[mesh.maxFaceSize()];
        for (int face = 0; face < positions.length; face++) {
            starts[1 + Math.max(positions[face], ~positions[face])] = table.vertices(face, ring);
        }
        for (int face = 0; face < count(); face++) {
            int size =
                    face < positions.length ? starts[face + 1] : mesh.faceSize(boundary.face(face - positions.length));
            starts[face + 1] = Math.addExact(starts[face], size);
        }
        return starts;
    }

    /** The vertices of all faces. They are fetched in the mesh's order, which is much faster than in the file's. */
    int[] vertices(int[] starts) {
        int[] vertices = new int[starts[count()]];
        int[] ring = new int[mesh.maxFaceSize()];
        for (int face = 0; face < positions.length; face++) {
            int size = table.vertices(face, ring);
            boolean turned = positions[face] < 0;
            int start = starts[turned ? ~positions[face] : positions[face]];
            for (int i = 0; i < size; i++) {
                vertices[start + i] = ring[turned && i > 0 ? size - i : i];
            }
        }
        for (int outer = 0; outer < mesh.faceCount(); outer++) {
            int face = boundary.face(outer);
            int size = mesh.faceSize(face);
            for (int i = 0; i < size; i++) {
                vertices[starts[positions.length + outer] + i] =
                        mesh.faceVertex(face, (i + boundary.firstCorner(outer)) % size);
            }
        }
        return vertices;
    }
}
