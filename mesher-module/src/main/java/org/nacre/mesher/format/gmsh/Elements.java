package org.nacre.mesher.format.gmsh;

import java.io.IOException;
import java.util.List;
import org.nacre.mesher.format.gmsh.Entities.Entity;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Groups;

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

    /** The number of elements that go to the stream at once. */
    private static final int BATCH = 512;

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
        long[] numbers = new long[BATCH * (1 + CellType.HEXAHEDRON.vertexCount())];
        out.text("$Elements\n");
        GmshWriter.writeCounts(out, occupied.length, count);
        for (int block : occupied) {
            Entity entity = entities.all().get(block / TYPE_LIMIT);
            GmshWriter.writeBlockHeader(out, entity, block % TYPE_LIMIT, blocks.size(block));
            for (int first = 0; first < blocks.size(block); first += BATCH) {
                int filled = 0;
                for (int i = first; i < Math.min(blocks.size(block), first + BATCH); i++) {
                    filled = put(blocks.member(block, i), numbers, filled);
                }
                out.int64(numbers, filled);
            }
        }
        out.text("\n$EndElements\n");
    }

    /** Puts an element's tag and its nodes' at a position, and returns the next. */
    private int put(int element, long[] numbers, int at) {
        numbers[at] = element + 1L;
        int cell = element - mesh.faceCount();
        int size = cell < 0 ? mesh.faceSize(element) : mesh.cellType(cell).vertexCount();
        for (int corner = 0; corner < size; corner++) {
            numbers[at + 1 + corner] =
                    1L + (cell < 0 ? mesh.faceVertex(element, corner) : mesh.cellVertex(cell, corner));
        }
        return at + 1 + size;
    }

    private int blockOf(int element) {
        if (element < mesh.faceCount()) {
            return entities.ofFace(element) * TYPE_LIMIT + (mesh.faceSize(element) == 3 ? TRIANGLE : QUADRANGLE);
        }
        int type = switch (mesh.cellType(element - mesh.faceCount())) {
            case TETRAHEDRON -> TETRAHEDRON;
            case PYRAMID -> PYRAMID;
            case PRISM -> PRISM;
            default -> HEXAHEDRON;
        };
        return entities.ofCell(element - mesh.faceCount()) * TYPE_LIMIT + type;
    }
}
