package org.nacre.mesher.format.foam;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Groups;

/** The files of a polyMesh folder, as text or in binary. */
final class PolyMesh {
    private interface Item {
        void write(int index) throws IOException;
    }

    private final Mesh mesh;
    private final Output output;
    private final boolean binary;
    private final Boundary boundary;
    private final FaceOrder faces;

    PolyMesh(Mesh mesh, Output output, boolean binary) throws IOException {
        this.mesh = mesh;
        this.output = output;
        this.binary = binary;
        boundary = new Boundary(mesh);
        faces = new FaceOrder(mesh, boundary, output::checkCancelled);
    }

    void write(Path folder) throws IOException {
        output.replaceFolder(folder);
        try (NumberOutput out = open(folder.resolve("points"), "vectorField")) {
            writeList(out, mesh.vertexCount(), vertex -> {
                out.layout("(");
                out.point(mesh.point(vertex));
                out.layout(")");
            });
        }
        try (NumberOutput out = open(folder.resolve("faces"), binary ? "faceCompactList" : "faceList")) {
            writeFaces(out);
        }
        try (NumberOutput out = open(folder.resolve("owner"), "labelList")) {
            writeList(out, faces.count(), face -> out.integer(faces.owner(face)));
        }
        try (NumberOutput out = open(folder.resolve("neighbour"), "labelList")) {
            writeList(out, faces.innerCount(), face -> out.integer(faces.neighbour(face)));
        }
        try (BinaryOutput out = FoamFile.text(output, folder.resolve("boundary"), "polyBoundaryMesh")) {
            out.text(boundary.describe(faces.innerCount(), output::warn));
        }
        if (!mesh.zones().isEmpty()) {
            try (NumberOutput out = open(folder.resolve("cellZones"), "regIOobject")) {
                writeZones(out);
            }
        }
    }

    /** The mesh's cells in the order of the files. */
    int[] cells() {
        int[] cells = new int[mesh.cellCount()];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[faces.cell(cell)] = cell;
        }
        return cells;
    }

    /** The mesh's faces of a patch in the order of the files. */
    int[] faces(String patch) {
        return IntStream.range(0, mesh.faceCount())
                .map(boundary::face)
                .filter(face -> mesh.patches().get(mesh.facePatch(face)).name().equals(patch))
                .toArray();
    }

    /** The type that a patch is given, if it has faces. */
    Optional<String> type(String patch) {
        return Arrays.stream(faces(patch))
                .limit(1)
                .mapToObj(face -> boundary.type(mesh.facePatch(face)))
                .findFirst();
    }

    private NumberOutput open(Path file, String type) throws IOException {
        String note = "nPoints:" + mesh.vertexCount() + " nCells:" + mesh.cellCount() + " nFaces:" + faces.count()
                + " nInternalFaces:" + faces.innerCount();
        return new NumberOutput(
                binary ? FoamFile.binary(output, file, type, note) : FoamFile.text(output, file, type), binary);
    }

    private void writeZones(NumberOutput out) throws IOException {
        List<String> names = Boundary.NAMES.zoneNames(mesh.zones(), output::warn);
        int[] groupOfCell = new int[mesh.cellCount()];
        for (int cell = 0; cell < groupOfCell.length; cell++) {
            groupOfCell[faces.cell(cell)] = mesh.cellZone(cell) + 1;
        }
        Groups cells = new Groups(names.size() + 1, groupOfCell.length, cell -> groupOfCell[cell]);
        out.text(names.size() + "\n(\n");
        for (int zone = 0; zone < names.size(); zone++) {
            int group = zone + 1;
            out.text(names.get(zone) + "\n{\n    type        cellZone;\n    cellLabels  List<label> ");
            writeList(out, cells.size(group), i -> out.integer(cells.member(group, i)));
            out.text(";\n}\n");
        }
        out.text(")\n");
    }

    /** Two lists in binary: where each face starts and the last one ends, and then the vertices of them all. */
    private void writeFaces(NumberOutput out) throws IOException {
        int[] starts = faces.starts();
        int[] vertices = faces.vertices(starts);
        if (binary) {
            for (int[] list : List.of(starts, vertices)) {
                out.text(list.length + "\n(");
                out.bytes.int32(list, list.length);
                out.text(")\n");
            }
            return;
        }
        writeList(out, faces.count(), face -> {
            out.text((starts[face + 1] - starts[face]) + "(");
            for (int i = starts[face]; i < starts[face + 1]; i++) {
                out.integer(vertices[i]);
            }
            out.text(")");
        });
    }

    /** An empty binary list has no brackets. */
    private static void writeList(NumberOutput out, int count, Item item) throws IOException {
        out.text(count + "\n");
        if (count > 0 || !out.binary) {
            out.text("(");
            out.endLine();
            for (int i = 0; i < count; i++) {
                item.write(i);
                out.endLine();
            }
            out.text(")\n");
        }
    }
}
