package org.nacre.mesher.format.vtu;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.format.io.NameRule;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/**
 * A mesh's fields as VTK's arrays. Cell data has values for the cells and then for the faces, so a field of one is NaN
 * at the other, unless a field of the same name and width fills that part.
 */
final class FieldArrays {
    private FieldArrays() {}

    static void add(Mesh mesh, AppendedData data, Output output) {
        Map<String, List<Field>> arrays = new LinkedHashMap<>();
        for (Field field : mesh.fields()) {
            if (field.place() != Field.Place.VERTEX) {
                arrays.computeIfAbsent(field.components() + " " + field.name(), key -> new ArrayList<>())
                        .add(field);
            }
        }
        List<List<Field>> all = List.copyOf(arrays.values());
        List<String> names = NameRule.ANY_TEXT.names(
                "field", all.stream().map(parts -> parts.get(0).name()).toList(), VtuParser.CELL_DATA, output::warn);
        for (int i = 0; i < all.size(); i++) {
            List<Field> parts = all.get(i);
            int width = parts.get(0).components();
            long bytes = (long) Double.BYTES * width * (mesh.cellCount() + mesh.faceCount());
            data.add("CellData", names.get(i), "Float64", width, bytes, out -> {
                write(out, Fields.at(parts, Field.Place.CELL), mesh.cellCount(), width);
                write(out, Fields.at(parts, Field.Place.FACE), mesh.faceCount(), width);
            });
        }
        List<Field> atVertices = Fields.at(mesh.fields(), Field.Place.VERTEX);
        List<String> vertexNames = Fields.names(atVertices, NameRule.ANY_TEXT, output);
        for (int i = 0; i < atVertices.size(); i++) {
            Field field = atVertices.get(i);
            int width = field.components();
            data.add(
                    "PointData",
                    vertexNames.get(i),
                    "Float64",
                    width,
                    (long) Double.BYTES * width * mesh.vertexCount(),
                    out -> write(out, List.of(field), mesh.vertexCount(), width));
        }
    }

    private static void write(BinaryOutput out, List<Field> oneOrNone, int count, int width) throws IOException {
        for (int item = 0; item < count; item++) {
            for (int component = 0; component < width; component++) {
                out.float64(oneOrNone.isEmpty() ? Double.NaN : oneOrNone.get(0).value(item, component));
            }
        }
    }

    /** The fields of a file, with faces numbered as it lists them. */
    static List<Field> read(Grid grid, IntArrayList cells, IntArrayList faces) throws IOException {
        List<Field> fields = new ArrayList<>();
        for (Grid.Data array : grid.data) {
            long wanted = array.width() * (array.place() == Field.Place.VERTEX ? grid.pointCount : grid.cellCount);
            if (array.values().size() != wanted) {
                throw new IOException("the array " + TextInput.quote(array.name()) + " has "
                        + array.values().size() + " values, and needs " + wanted);
            }
            Field field = new Field(
                    array.name(),
                    array.place(),
                    (int) array.width(),
                    array.values().toDoubleArray());
            fields.addAll(array.place() == Field.Place.VERTEX ? List.of(field) : Fields.split(field, cells, faces));
        }
        return fields;
    }
}
