package org.nacre.mesher.format.medit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.mesher.format.SolutionReader;
import org.nacre.mesher.format.io.FreeText;
import org.nacre.mesher.format.io.NumberInput;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.format.io.ShapeGroups;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/** Reads a Medit solution. Its fields have no names, so they take the file's, with a number from the second on. */
public sealed class SolReader implements SolutionReader {
    private static final int MAX_FIELDS = 1000;

    private record Key(Field.Place place, int index, Value type) {}

    /** For {@code .solb}. */
    public static final class Binary extends SolReader {
        @Override
        public String extension() {
            return "solb";
        }
    }

    /** For Lookup. */
    public SolReader() {}

    @Override
    public String extension() {
        return "sol";
    }

    @Override
    public Mesh read(Path file, Mesh mesh) throws IOException {
        Map<Key, double[]> values = new LinkedHashMap<>();
        MeditInput.read(file, false, (keyword, in) -> {
            Optional<Shape> shape = Shape.find(Keyword.AT_ELEMENTS, keyword);
            if (shape.isPresent()) {
                ShapeGroups shapes = new ShapeGroups(mesh, "Medit's format");
                Field.Place place = shape.get().isFace() ? Field.Place.FACE : Field.Place.CELL;
                int[] items = IntStream.range(0, shapes.count(shape.get()))
                        .map(i -> shapes.item(shape.get(), i))
                        .toArray();
                read(in, place, items, mesh.count(place), values);
            } else if (keyword.equals(Keyword.AT_VERTICES)) {
                read(
                        in,
                        Field.Place.VERTEX,
                        IntStream.range(0, mesh.vertexCount()).toArray(),
                        mesh.vertexCount(),
                        values);
            }
            return shape.isPresent() || keyword.equals(Keyword.AT_VERTICES);
        });
        if (values.isEmpty()) {
            throw new IOException("it has no values at vertices, faces or cells");
        }
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.solb?(\\.gz)?$", "");
        List<Field> fields = new ArrayList<>();
        values.forEach((key, numbers) -> fields.add(
                new Field(stem + (key.index == 0 ? "" : "_" + (key.index + 1)), key.place, key.type.width, numbers)));
        return mesh.withFields(fields);
    }

    private static void read(MeditInput in, Field.Place place, int[] items, int total, Map<Key, double[]> values)
            throws IOException {
        int count = in.numbers.count("values");
        String noun = place.name().toLowerCase(Locale.ROOT);
        if (count != items.length) {
            throw in.numbers.error("it has values for " + count + " items, but the mesh has " + items.length + ", so "
                    + noun + " " + (1 + Math.min(count, items.length)) + " is in only one of them");
        }
        Value[] types = types(in.small);
        int[][] components =
                Arrays.stream(types).map(type -> type.components(in.dimension)).toArray(int[][]::new);
        long numbers = (long) count
                * Arrays.stream(components).mapToInt(own -> own.length).sum();
        if (numbers > FreeText.mostValues(in.size)) {
            throw in.numbers.error("it claims " + numbers + " numbers, which so short a file cannot hold");
        }
        double[][] arrays = new double[types.length][];
        Arrays.setAll(
                arrays,
                i -> values.computeIfAbsent(new Key(place, i, types[i]), key -> new double[total * key.type.width]));
        for (int item : items) {
            try {
                for (int field = 0; field < types.length; field++) {
                    for (int component : components[field]) {
                        arrays[field][types[field].width * item + component] = in.numbers.real();
                    }
                }
            } catch (IOException e) {
                throw new IOException(e.getMessage() + " (at " + noun + " " + (item + 1) + ")", e);
            }
        }
    }

    private static Value[] types(NumberInput in) throws IOException {
        int count = in.count("fields");
        if (count > MAX_FIELDS) {
            throw in.error("it claims " + count + " fields, and the most is " + MAX_FIELDS);
        }
        Value[] types = new Value[count];
        for (int i = 0; i < count; i++) {
            int code = in.tag();
            types[i] = Stream.of(Value.values())
                    .filter(type -> type.code == code)
                    .findFirst()
                    .orElseThrow(() -> in.error("the type of a field is " + code + ", and must be from 1 to 4"));
        }
        return types;
    }
}
