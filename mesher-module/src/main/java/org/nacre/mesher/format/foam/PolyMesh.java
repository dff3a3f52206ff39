package org.nacre.mesher.format.foam;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.Groups;
import org.nacre.mesher.mesh.FaceTable;
import org.nacre.mesher.mesh.Mesh;

/** The files of a polyMesh folder. Faces follow the {@link FaceTable}, with those of the boundary sorted by patch. */
final class PolyMesh {
    private interface Items {
        void write() throws IOException;
    }

    private final Mesh mesh;
    private final Output output;
    private final FaceTable table;
    private final Boundary boundary;
    private final String note;

    PolyMesh(Mesh mesh, Output output) {
        this.mesh = mesh;
        this.output = output;
        table = new FaceTable(mesh, output::checkCancelled);
        boundary = new Boundary(mesh);
        note = "nPoints:" + mesh.vertexCount() + " nCells:" + mesh.cellCount() + " nFaces:" + table.count()
                + " nInternalFaces:" + table.innerCount();
    }

    void write(Path folder) throws IOException {
        output.replaceFolder(folder);
        try (BinaryOutput out = FoamFile.binary(output, folder.resolve("points"), "vectorField", note)) {
            writeList(out, mesh.vertexCount(), () -> out.points(mesh));
        }
        try (BinaryOutput out = FoamFile.binary(output, folder.resolve("faces"), "faceCompactList", note)) {
            writeFaces(out);
        }
        writeLabels(folder.resolve("owner"), table.count(), face -> table.owner(inTable(face)));
        writeLabels(folder.resolve("neighbour"), table.innerCount(), table::neighbour);
        try (BinaryOutput out = FoamFile.text(output, folder.resolve("boundary"), "polyBoundaryMesh")) {
            out.text(boundary.describe(table.innerCount(), output::warn));
        }
        if (!mesh.zones().isEmpty()) {
            try (BinaryOutput out = FoamFile.binary(output, folder.resolve("cellZones"), "regIOobject", note)) {
                writeZones(out);
            }
        }
    }

    private void writeZones(BinaryOutput out) throws IOException {
        List<String> names = Boundary.NAMES.zoneNames(mesh.zones(), output::warn);
        Groups cells = new Groups(names.size() + 1, mesh.cellCount(), cell -> mesh.cellZone(cell) + 1);
        out.text(names.size() + "\n(\n");
        for (int zone = 0; zone < names.size(); zone++) {
            int group = zone + 1;
            out.text(names.get(zone) + "\n{\n    type        cellZone;\n    cellLabels  List<label> ");
            writeList(out, cells.size(group), () -> {
                for (int i = 0; i < cells.size(group); i++) {
                    out.int32(cells.item(group, i));
                }
            });
            out.text(";\n}\n");
        }
        out.text(")\n");
    }

    /** The table's number of a face of the file. */
    private int inTable(int face) {
        int inner = table.innerCount();
        return face < inner ? face : inner + boundary.face(face - inner);
    }

    /** Two lists: where each face starts and the last one ends, and then the vertices of them all. */
    private void writeFaces(BinaryOutput out) throws IOException {
        int[] ring = new int[mesh.maxFaceSize()];
        int end = 0;
        out.text((table.count() + 1) + "\n(");
        out.int32(end);
        for (int face = 0; face < table.count(); face++) {
            end = Math.addExact(end, table.vertices(inTable(face), ring));
            out.int32(end);
        }
        out.text(")\n");
        writeList(out, end, () -> {
            for (int face = 0; face < table.count(); face++) {
                int size = table.vertices(inTable(face), ring);
                for (int i = 0; i < size; i++) {
                    out.int32(ring[i]);
                }
            }
        });
    }

    private void writeLabels(Path file, int count, IntUnaryOperator label) throws IOException {
        try (BinaryOutput out = FoamFile.binary(output, file, "labelList", note)) {
            writeList(out, count, () -> {
                for (int i = 0; i < count; i++) {
                    out.int32(label.applyAsInt(i));
                }
            });
        }
    }

    /** An empty binary list has no brackets. */
    private static void writeList(BinaryOutput out, int count, Items items) throws IOException {
        out.text(count + "\n");
        if (count > 0) {
            out.text("(");
            items.write();
            out.text(")\n");
        }
    }
}
