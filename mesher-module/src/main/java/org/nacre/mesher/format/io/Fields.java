package org.nacre.mesher.format.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/** Makes fields of the numbers in files. */
public final class Fields {
    private Fields() {}

    /** A field of other items: each has the values of an item of the source, or NaN for -1. */
    public static Field select(Field source, Field.Place place, int count, IntUnaryOperator sourceItem) {
        int width = source.components();
        double[] values = new double[Math.multiplyExact(count, width)];
        for (int item = 0; item < count; item++) {
            int from = sourceItem.applyAsInt(item);
            for (int component = 0; component < width; component++) {
                values[width * item + component] = from < 0 ? Double.NaN : source.value(from, component);
            }
        }
        return new Field(source.name(), place, width, values);
    }

    /**
     * Parts a field of all elements of a file into one of its cells and one of its faces. A part that has only NaN is
     * left out.
     */
    public static List<Field> split(Field ofElements, IntArrayList elementOfCell, IntArrayList elementOfFace) {
        List<Field> parts = new ArrayList<>();
        for (Field.Place place : List.of(Field.Place.CELL, Field.Place.FACE)) {
            IntArrayList elements = place == Field.Place.CELL ? elementOfCell : elementOfFace;
            if (elements.intStream().anyMatch(element -> !Double.isNaN(ofElements.value(element, 0)))) {
                parts.add(select(ofElements, place, elements.size(), elements::getInt));
            }
        }
        return parts;
    }

    /** A mesh's fields without those that the mesher added for the viewer. */
    public static List<Field> asked(Mesh mesh) {
        return mesh.fields().stream()
                .filter(field -> !Losses.isDiagnostic(field))
                .toList();
    }

    /** The fields of one place. */
    public static List<Field> at(List<Field> fields, Field.Place place) {
        return fields.stream().filter(field -> field.place() == place).toList();
    }

    /** The fields' names as a format allows them. */
    public static List<String> names(List<Field> fields, NameRule rule, Output output) {
        return rule.names("field", fields.stream().map(Field::name).toList(), List.of(), output::warn);
    }
}
