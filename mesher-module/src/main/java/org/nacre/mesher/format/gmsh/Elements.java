package org.nacre.mesher.format.gmsh;

import java.io.IOException;
import java.util.List;
import org.nacre.mesher.format.gmsh.Entities.Entity;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.Groups;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.mesh.Mesh;

/** The boundary faces, then the cells, in a block for each entity and type. Gmsh orders corners as we do. */
final class Elements {
    static final int TRIANGLE = 2;
    static final int QUADRANGLE = 3;
    static final int TETRAHEDRON = 4;
    static final int HEXAHEDRON = 5;
    static final int PRISM = 6;
    static final int PYRAMID = 7;
    static final List<Integer> TYPES = List.of(TRIANGLE, QUADRANGLE, TETRAHEDRON, PYRAMID, PRISM, HEXAHEDRON);
    private static final int TYPE_LIMIT = 8;

    private final Mesh mesh;
    private final Entities entities;
    private final int count;

    Elements(Mesh mesh, Entities entities) {
        this.mesh = mesh;
        this.entities = entities;
        count = mesh.faceCount() + mesh.cellCount();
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
        int type = Shape.of(mesh.cellType(element - mesh.faceCount())).in(TYPES);
        return entities.ofCell(element - mesh.faceCount()) * TYPE_LIMIT + type;
    }
}
