package org.nacre.mesher.format.gmsh;

import java.io.IOException;
import org.nacre.mesher.format.gmsh.Entities.Entity;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.Groups;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;

/** The boundary faces, then the cells, in a block for each entity and type. Gmsh orders corners as we do. */
final class Elements {
    static final int TRIANGLE = 2;
    static final int QUADRANGLE = 3;
    static final int TETRAHEDRON = 4;
    static final int HEXAHEDRON = 5;
    static final int PRISM = 6;
    static final int PYRAMID = 7;
    private static final int TYPE_LIMIT = 8;

    private final Mesh mesh;
    private final Entities entities;
    private final int count;

    Elements(Mesh mesh, Entities entities) {
        this.mesh = mesh;
        this.entities = entities;
        count = mesh.faceCount() + mesh.cellCount();
    }

    /** Refuses a mesh that has anything for which Gmsh has no element. */
    static void check(Mesh mesh) throws IOException {
        int[] ring = new int[mesh.maxFaceSize()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (mesh.cellType(cell) == CellType.POLYHEDRON) {
                mesh.cellFace(cell, 0, ring);
                throw new IOException("Gmsh's format has no polyhedra, and the mesh has one at " + mesh.point(ring[0])
                        + "; write .vtu or .foam instead");
            }
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (mesh.faceSize(face) > 4) {
                throw new IOException("Gmsh's format has no polygons, and the face at "
                        + mesh.point(mesh.faceVertex(face, 0)) + " has " + mesh.faceSize(face)
                        + " corners; write .vtu instead");
            }
        }
        if (mesh.faceCount() + mesh.cellCount() == 0) {
            throw new IOException("the mesh is empty");
        }
    }

    void write(BinaryOutput out) throws IOException {
        Groups blocks = new Groups(entities.all().size() * TYPE_LIMIT, count, this::blockOf);
        int[] occupied = blocks.occupied();
        out.text("$Elements\n");
        GmshWriter.writeCounts(out, occupied.length, count);
        for (int block : occupied) {
            Entity entity = entities.all().get(block / TYPE_LIMIT);
            GmshWriter.writeBlockHeader(out, entity, block % TYPE_LIMIT, blocks.size(block));
            for (int i = 0; i < blocks.size(block); i++) {
                write(out, blocks.item(block, i));
            }
        }
        out.text("\n$EndElements\n");
    }

    private void write(BinaryOutput out, int element) throws IOException {
        out.int64(element + 1L);
        int cell = element - mesh.faceCount();
        int size = cell < 0 ? mesh.faceSize(element) : mesh.cellType(cell).vertexCount();
        for (int corner = 0; corner < size; corner++) {
            out.int64(1L + (cell < 0 ? mesh.faceVertex(element, corner) : mesh.cellVertex(cell, corner)));
        }
    }

    private int blockOf(int element) {
        if (element < mesh.faceCount()) {
            return entities.ofFace(element) * TYPE_LIMIT + (mesh.faceSize(element) == 3 ? TRIANGLE : QUADRANGLE);
        }
        int type = switch (mesh.cellType(element - mesh.faceCount())) {
            case TETRAHEDRON -> TETRAHEDRON;
            case PYRAMID -> PYRAMID;
            case PRISM -> PRISM;
            case HEXAHEDRON -> HEXAHEDRON;
            case POLYHEDRON -> throw new IllegalStateException("the mesh was not checked");
        };
        return entities.ofCell(element - mesh.faceCount()) * TYPE_LIMIT + type;
    }
}
