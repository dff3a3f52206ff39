package org.nacre.mesher.format.vtu;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.function.IntUnaryOperator;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;

/** A mesh's cells, followed by its boundary faces, as the one list of cells that VTK keeps. */
final class VtkCells {
    static final int TRIANGLE = 5;
    static final int POLYGON = 7;
    static final int QUAD = 9;
    static final int TETRA = 10;
    static final int HEXAHEDRON = 12;
    static final int WEDGE = 13;
    static final int PYRAMID = 14;
    static final int POLYHEDRON = 42;

    /** The base of a wedge, alone among VTK's cells, runs anticlockwise as seen from outside. */
    static final int[] WEDGE_CORNERS = {0, 2, 1, 3, 5, 4};

    private final Mesh mesh;
    private final int[] ring;
    private final IntArrayList corners = new IntArrayList();
    private final int cornerCount;
    private final int faceStreamLength;

    VtkCells(Mesh mesh, Runnable checkCancelled) {
        this.mesh = mesh;
        ring = new int[mesh.maxFaceSize()];
        long cornerSum = 0;
        int streamSum = 0;
        for (int cell = 0; cell < count(); cell++) {
            if (cell % 65536 == 0) {
                checkCancelled.run();
            }
            cornerSum += cornerCount(cell);
            streamSum += faceStreamLength(cell);
        }
        cornerCount = Math.toIntExact(cornerSum);
        faceStreamLength = streamSum;
    }

    int count() {
        return mesh.cellCount() + mesh.faceCount();
    }

    int cornerCount() {
        return cornerCount;
    }

    private int cornerCount(int cell) {
        if (cell >= mesh.cellCount()) {
            return mesh.faceSize(cell - mesh.cellCount());
        }
        return isPolyhedron(cell)
                ? polyhedronCorners(cell).size()
                : mesh.cellType(cell).vertexCount();
    }

    /** The length of the list that gives each polyhedron's number of faces, then each face's size and vertices. */
    int faceStreamLength() {
        return faceStreamLength;
    }

    private int faceStreamLength(int cell) {
        if (!isPolyhedron(cell)) {
            return 0;
        }
        int length = 1;
        for (int side = 0; side < mesh.cellFaceCount(cell); side++) {
            length += 1 + mesh.cellFace(cell, side, ring);
        }
        return length;
    }

    void writeCorners(BinaryOutput out) throws IOException {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            CellType type = mesh.cellType(cell);
            if (type == CellType.POLYHEDRON) {
                IntArrayList vertices = polyhedronCorners(cell);
                out.int32(vertices.elements(), vertices.size());
            }
            for (int corner = 0; corner < type.vertexCount(); corner++) {
                out.int32(mesh.cellVertex(cell, type == CellType.PRISM ? WEDGE_CORNERS[corner] : corner));
            }
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int corner = 0; corner < mesh.faceSize(face); corner++) {
                out.int32(mesh.faceVertex(face, corner));
            }
        }
    }

    void writeCornerEnds(BinaryOutput out) throws IOException {
        int end = 0;
        for (int cell = 0; cell < count(); cell++) {
            end += cornerCount(cell);
            out.int32(end);
        }
    }

    void writeTypes(BinaryOutput out) throws IOException {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            out.int8(
                    switch (mesh.cellType(cell)) {
                        case TETRAHEDRON -> TETRA;
                        case PYRAMID -> PYRAMID;
                        case PRISM -> WEDGE;
                        case HEXAHEDRON -> HEXAHEDRON;
                        case POLYHEDRON -> POLYHEDRON;
                    });
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            out.int8(
                    switch (mesh.faceSize(face)) {
                        case 3 -> TRIANGLE;
                        case 4 -> QUAD;
                        default -> POLYGON;
                    });
        }
    }

    void writeFaceStream(BinaryOutput out) throws IOException {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (isPolyhedron(cell)) {
                out.int32(mesh.cellFaceCount(cell));
                for (int side = 0; side < mesh.cellFaceCount(cell); side++) {
                    int size = mesh.cellFace(cell, side, ring);
                    out.int32(size);
                    out.int32(ring, size);
                }
            }
        }
    }

    void writeFaceStreamEnds(BinaryOutput out) throws IOException {
        int end = 0;
        for (int cell = 0; cell < count(); cell++) {
            end += faceStreamLength(cell);
            out.int32(isPolyhedron(cell) ? end : -1);
        }
    }

    /** Writes cell data for the cells and then for the boundary faces. */
    void writeValues(BinaryOutput out, IntUnaryOperator ofCell, IntUnaryOperator ofFace) throws IOException {
        for (int cell = 0; cell < count(); cell++) {
            out.int32(cell < mesh.cellCount() ? ofCell.applyAsInt(cell) : ofFace.applyAsInt(cell - mesh.cellCount()));
        }
    }

    private boolean isPolyhedron(int cell) {
        return cell < mesh.cellCount() && mesh.cellType(cell) == CellType.POLYHEDRON;
    }

    /** Each vertex once, in a list that the next call reuses. */
    private IntArrayList polyhedronCorners(int cell) {
        corners.clear();
        for (int side = 0; side < mesh.cellFaceCount(cell); side++) {
            int size = mesh.cellFace(cell, side, ring);
            for (int i = 0; i < size; i++) {
                if (!corners.contains(ring[i])) {
                    corners.add(ring[i]);
                }
            }
        }
        return corners;
    }
}
