package org.nacre.mesher.format.foam;

import java.util.Arrays;
import org.nacre.mesher.mesh.FaceTable;
import org.nacre.mesher.mesh.Mesh;

/** The faces as OpenFOAM wants them: the inner ones by their new owner and neighbour, then those of each patch. */
final class FaceOrder {
    private final Mesh mesh;
    private final FaceTable table;
    private final Boundary boundary;
    private final int[] newOfOld;
    /** For each inner face, its number in the table, or the complement if its cells have changed places. */
    private final int[] sources;

    private final int[] owners;
    private final int[] neighbours;

    FaceOrder(Mesh mesh, Boundary boundary, Runnable checkCancelled) {
        this.mesh = mesh;
        this.boundary = boundary;
        table = new FaceTable(mesh, checkCancelled);
        newOfOld = CellOrder.of(table, mesh.cellCount());
        checkCancelled.run();
        sources = new int[table.innerCount()];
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
            insert(next[Math.min(from, to)]++, Math.max(from, to), from < to ? face : ~face);
        }
    }

    private void insert(int last, int neighbour, int source) {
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
        return sources.length;
    }

    int owner(int face) {
        return face < sources.length
                ? owners[face]
                : cell(table.owner(sources.length + boundary.face(face - sources.length)));
    }

    int neighbour(int face) {
        return neighbours[face];
    }

    /** Lists a face's vertices, and returns how many there are. */
    int vertices(int face, int[] out) {
        if (face >= sources.length) {
            int old = boundary.face(face - sources.length);
            int size = mesh.faceSize(old);
            for (int i = 0; i < size; i++) {
                out[i] = mesh.faceVertex(old, (i + boundary.firstCorner(face - sources.length)) % size);
            }
            return size;
        }
        int size = table.vertices(Math.max(sources[face], ~sources[face]), out);
        for (int low = 1, high = size - 1; sources[face] < 0 && low < high; low++, high--) {
            int vertex = out[low];
            out[low] = out[high];
            out[high] = vertex;
        }
        return size;
    }
}
