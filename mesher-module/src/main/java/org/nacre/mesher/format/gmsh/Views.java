package org.nacre.mesher.format.gmsh;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.Words;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/** Fields as Gmsh's views, which have 1, 3 or 9 components. Elements are tagged from 1, the faces before the cells. */
final class Views {
    /** A view that has been read, with the row of each tag. */
    private record View(Field rows, Long2IntMap rowOfTag) {
        Field at(Field.Place place, long[] tags) {
            return Fields.select(rows, place, tags.length, item -> rowOfTag.getOrDefault(tags[item], -1));
        }
    }

    /** A symmetric tensor's components as a whole one's. */
    private static final int[] SYMMETRIC = {0, 3, 5, 3, 1, 4, 5, 4, 2};

    private final Map<String, View> views = new LinkedHashMap<>();

    static void write(Mesh mesh, NumberOutput out, Output output) throws IOException {
        Set<Integer> widths = Set.of(1, 3, 6, 9);
        Losses.fields(output, mesh.fields().stream().filter(field -> !widths.contains(field.components())));
        List<Field> fields = Fields.asked(mesh).stream()
                .filter(field -> widths.contains(field.components()))
                .toList();
        List<String> names = Fields.names(fields, GmshWriter.NAMES, output);
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            boolean symmetric = field.components() == 6;
            int width = symmetric ? SYMMETRIC.length : field.components();
            int count = mesh.count(field.place());
            String section = field.place() == Field.Place.VERTEX ? "NodeData" : "ElementData";
            out.text("$" + section + "\n1\n\"" + names.get(i) + "\"\n1\n0\n3\n0\n" + width + "\n" + count + "\n");
            for (int item = 0; item < count; item++) {
                out.integer(1 + item + (field.place() == Field.Place.CELL ? mesh.faceCount() : 0));
                for (int component = 0; component < width; component++) {
                    out.real(field.value(item, symmetric ? SYMMETRIC[component] : component));
                }
                out.endLine();
            }
            out.text((out.binary ? "\n$End" : "$End") + section + "\n");
        }
    }

    /** Reads a section of data. A later step of a view replaces an earlier one. */
    void read(MshInput in, Field.Place place) throws IOException {
        Words words = in.words;
        List<String> names = new ArrayList<>();
        for (int left = words.count(words.integer()); left > 0; left--) {
            words.expect('"');
            names.add(words.until("\"\r\n"));
            words.expect('"');
        }
        for (int left = words.count(words.integer()); left > 0; left--) {
            words.real();
        }
        IntArrayList numbers = new IntArrayList();
        for (int left = words.count(words.integer()); left > 0; left--) {
            numbers.add(words.count(words.integer()));
        }
        if (numbers.size() < 3 || numbers.getInt(1) < 1 || numbers.getInt(1) > SYMMETRIC.length) {
            throw in.bytes.error("a view must give its step, from 1 to 9 components, and its size");
        }
        in.startData();
        Long2IntMap rowOfTag = new Long2IntOpenHashMap();
        DoubleArrayList values = new DoubleArrayList();
        for (int row = 0; row < numbers.getInt(2); row++) {
            rowOfTag.put(in.integer(), row);
            for (int i = 0; i < numbers.getInt(1); i++) {
                values.add(in.binary ? in.bytes.anyReal() : words.anyReal());
            }
        }
        String name = names.isEmpty() ? "view" : names.get(0);
        views.put(place + name, new View(new Field(name, place, numbers.getInt(1), values.toDoubleArray()), rowOfTag));
    }

    /** The fields, given the tags of the vertices, the cells and the listed faces. Items without a value are NaN. */
    List<Field> fields(long[] nodes, long[] cells, long[] faces) {
        List<Field> fields = new ArrayList<>();
        for (View view : views.values()) {
            if (view.rows.place() == Field.Place.VERTEX) {
                fields.add(view.at(Field.Place.VERTEX, nodes));
                continue;
            }
            if (Arrays.stream(cells).anyMatch(view.rowOfTag::containsKey)) {
                fields.add(view.at(Field.Place.CELL, cells));
            }
            if (Arrays.stream(faces).anyMatch(view.rowOfTag::containsKey)) {
                fields.add(view.at(Field.Place.FACE, faces));
            }
        }
        return fields;
    }
}
