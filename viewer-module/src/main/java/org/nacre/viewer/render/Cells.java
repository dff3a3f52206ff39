package org.nacre.viewer.render;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;

/**
 * Finds the sides of a set of cells that can be seen. In a surface mesh the faces stand for cells.
 *
 * <p>Only sides near the set's border are ever matched, so a large mesh needs no table of neighbours, and one whose
 * cells do not fit together can still be looked at.
 */
final class Cells {
    private final Mesh mesh;
    private final int[] owners;
    private final double[][] centres = {{}, {}, {}};

    /** Hears of one side of a cell. The array is used again. */
    interface SideVisitor {
        void visit(int cell, int[] vertices, int size);
    }

    Cells(Mesh mesh) {
        this.mesh = mesh;
        owners = IntStream.range(0, mesh.faceCount()).toArray();
        if (mesh.cellCount() > 0) {
            findOwners();
        }
    }

    int count() {
        return mesh.cellCount() > 0 ? mesh.cellCount() : mesh.faceCount();
    }

    /** The cell behind a boundary face, or -1. */
    int owner(int face) {
        return owners[face];
    }

    /** The mean of each cell's vertices along an axis. */
    synchronized double[] centres(int axis) {
        if (centres[axis].length == 0) {
            double[] sum = new double[2];
            IntConsumer add = vertex -> {
                sum[0] += mesh.coordinate(vertex, axis);
                sum[1]++;
            };
            centres[axis] = new double[count()];
            for (int cell = 0; cell < count(); cell++) {
                Arrays.fill(sum, 0);
                forVertices(cell, add);
                centres[axis][cell] = sum[0] / sum[1];
            }
        }
        return centres[axis];
    }

    /** Visits the sides that kept cells share with cells that are not kept. */
    void forBareSides(BitSet kept, SideVisitor visitor) {
        boolean[] touched = new boolean[mesh.vertexCount()];
        IntConsumer touch = vertex -> touched[vertex] = true;
        for (int cell = kept.nextClearBit(0); cell < mesh.cellCount(); cell = kept.nextClearBit(cell + 1)) {
            forVertices(cell, touch);
        }
        Map<Long, Boolean> isBare = new HashMap<>();
        var border = new BitSet();
        forSidesAmong(kept, touched, (cell, vertices, size) -> {
            isBare.merge(key(vertices, size), true, (first, second) -> false);
            border.set(cell);
        });
        int[] ring = new int[mesh.maxFaceSize()];
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (touched[mesh.faceVertex(face, 0)]) {
                isBare.remove(key(ring, load(mesh, face, ring)));
            }
        }
        forSidesAmong(border, touched, (cell, vertices, size) -> {
            if (isBare.getOrDefault(key(vertices, size), false)) {
                visitor.visit(cell, vertices, size);
            }
        });
    }

    /** A polyhedron lists only faces, so each of its vertices comes once for every face that it is on. */
    void forVertices(int cell, IntConsumer visitor) {
        if (mesh.cellCount() == 0) {
            for (int corner = 0; corner < mesh.faceSize(cell); corner++) {
                visitor.accept(mesh.faceVertex(cell, corner));
            }
        } else if (mesh.cellType(cell) == CellType.POLYHEDRON) {
            int[] ring = new int[mesh.maxFaceSize()];
            for (int side = 0; side < mesh.cellFaceCount(cell); side++) {
                Arrays.stream(ring, 0, mesh.cellFace(cell, side, ring)).forEach(visitor);
            }
        } else {
            for (int corner = mesh.cellType(cell).vertexCount() - 1; corner >= 0; corner--) {
                visitor.accept(mesh.cellVertex(cell, corner));
            }
        }
    }

    /** Lists the vertices of a boundary face, and returns how many there are. */
    static int load(Mesh mesh, int face, int[] ring) {
        int size = mesh.faceSize(face);
        for (int corner = 0; corner < size; corner++) {
            ring[corner] = mesh.faceVertex(face, corner);
        }
        return size;
    }

    /** A hash of a set of vertices, with so many bits that it stands for the set. */
    static long key(int[] vertices, int size) {
        long key = 0;
        for (int i = 0; i < size; i++) {
            long mixed = (vertices[i] + 1L) * 0x9E3779B97F4A7C15L;
            mixed = (mixed ^ (mixed >>> 31)) * 0xD6E8FEB86659FD93L;
            key += mixed ^ (mixed >>> 29);
        }
        return key;
    }

    private void findOwners() {
        boolean[] onBoundary = new boolean[mesh.vertexCount()];
        Map<Long, Integer> faces = new HashMap<>(2 * mesh.faceCount());
        int[] ring = new int[mesh.maxFaceSize()];
        for (int face = 0; face < mesh.faceCount(); face++) {
            int size = load(mesh, face, ring);
            for (int corner = 0; corner < size; corner++) {
                onBoundary[ring[corner]] = true;
            }
            faces.put(key(ring, size), face);
        }
        Arrays.fill(owners, -1);
        var all = new BitSet();
        all.set(0, mesh.cellCount());
        forSidesAmong(all, onBoundary, (cell, vertices, size) -> {
            Integer face = faces.get(key(vertices, size));
            if (face != null) {
                owners[face] = cell;
            }
        });
    }

    /** Visits those sides of some cells whose vertices are all marked. */
    private void forSidesAmong(BitSet cells, boolean[] marked, SideVisitor visitor) {
        int[] ring = new int[mesh.maxFaceSize()];
        int[] marks = new int[1];
        IntConsumer count = vertex -> marks[0] += marked[vertex] ? 1 : 0;
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
            marks[0] = 0;
            forVertices(cell, count);
            for (int side = 0; marks[0] >= 3 && side < mesh.cellFaceCount(cell); side++) {
                int size = mesh.cellFace(cell, side, ring);
                int corner = 0;
                while (corner < size && marked[ring[corner]]) {
                    corner++;
                }
                if (corner == size) {
                    visitor.visit(cell, ring, size);
                }
            }
        }
    }
}
