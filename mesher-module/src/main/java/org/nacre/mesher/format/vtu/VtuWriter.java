package org.nacre.mesher.format.vtu;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.NameRule;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/**
 * Writes a VTK unstructured grid with appended raw data: the cells, then the boundary faces.
 *
 * <p>The field data has an array {@code KIND:NAME} for each patch and {@code zone:NAME} for each zone, which holds its
 * number, and {@code unit:SYMBOL}, which holds the unit's length in metres. Arrays of strings would be plainer, but
 * meshio refuses a file with one.
 */
public final class VtuWriter implements MeshWriter {
    /** For Lookup. */
    public VtuWriter() {}

    @Override
    public String extension() {
        return "vtu";
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        VtkCells cells = new VtkCells(mesh, output::checkCancelled);
        AppendedData data = new AppendedData();
        data.add("Points", "Points", "Float64", 3, 24L * mesh.vertexCount(), out -> out.points(mesh));
        data.addInts("Cells", "connectivity", cells.cornerCount(), cells::writeCorners);
        data.addInts("Cells", "offsets", cells.count(), cells::writeCornerEnds);
        data.add("Cells", "types", "UInt8", 1, cells.count(), cells::writeTypes);
        if (cells.faceStreamLength() > 0) {
            data.addInts("Cells", "faces", cells.faceStreamLength(), cells::writeFaceStream);
            data.addInts("Cells", "faceoffsets", cells.count(), cells::writeFaceStreamEnds);
        }
        data.addInts("CellData", "patch", cells.count(), out -> cells.writeValues(out, cell -> -1, mesh::facePatch));
        data.addInts(
                "CellData", "cad_face", cells.count(), out -> cells.writeValues(out, cell -> 0, mesh::faceCadFace));
        if (!mesh.zones().isEmpty()) {
            data.addInts("CellData", "zone", cells.count(), out -> cells.writeValues(out, mesh::cellZone, face -> -1));
        }

        FieldArrays.add(mesh, data, output);
        Losses.constants(mesh, output);

        try (BinaryOutput out = new BinaryOutput(output.create(target))) {
            out.text("""
                    <?xml version="1.0" encoding="UTF-8"?>
                    <VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
                    <UnstructuredGrid>
                    """);
            out.text(fieldData(mesh, output));
            out.text("<Piece NumberOfPoints=\"" + mesh.vertexCount() + "\" NumberOfCells=\"" + cells.count() + "\">\n");
            out.text(data.declare("Points") + data.declare("Cells") + data.declare("CellData"));
            out.text(Fields.at(mesh.fields(), Field.Place.VERTEX).isEmpty() ? "" : data.declare("PointData"));
            out.text("</Piece>\n</UnstructuredGrid>\n");
            data.write(out);
            out.text("</VTKFile>\n");
        }
    }

    private static String fieldData(Mesh mesh, Output output) {
        List<String> names = NameRule.ANY_TEXT.names(mesh.patches(), output::warn);
        StringBuilder xml = new StringBuilder("<FieldData>\n");
        for (int patch = 0; patch < names.size(); patch++) {
            String kind = mesh.patches().get(patch).kind().name().toLowerCase(Locale.ROOT);
            xml.append(field(kind + ":" + names.get(patch), "Int32", patch));
        }
        List<String> zones = NameRule.ANY_TEXT.zoneNames(mesh.zones(), output::warn);
        for (int zone = 0; zone < zones.size(); zone++) {
            xml.append(field("zone:" + zones.get(zone), "Int32", zone));
        }
        for (int i = 0; i < mesh.periodicPairs().size(); i++) {
            xml.append(field(
                    "pair:" + i,
                    "Float64",
                    GridNames.numbers(mesh, mesh.periodicPairs().get(i))));
        }
        mesh.unit().ifPresent(unit -> xml.append(field("unit:" + unit.symbol(), "Float64", unit.metres())));
        return xml.append("</FieldData>\n").toString();
    }

    private static String field(String name, String type, Number... values) {
        return "  <DataArray type=\"" + type + "\" Name=\"" + Tag.escape(name) + "\" NumberOfTuples=\"" + values.length
                + "\" format=\"ascii\">"
                + Stream.of(values).map(String::valueOf).collect(Collectors.joining(" "))
                + "</DataArray>\n";
    }
}
