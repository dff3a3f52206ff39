package org.nacre.mesher.format.cgns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.mesh.Field;

/** The coordinates and solutions of a zone of either type. CGNS has an array for each component of a field. */
final class ZoneData {
    /** Gives an array of values for a place's items the dimensions that the zone needs. */
    interface Shaper {
        Data shape(Field.Place place, IntToDoubleFunction value);
    }

    private static final Map<Integer, List<String>> SUFFIXES = new TreeMap<>(Map.of(
                    3, List.of("X", "Y", "Z"),
                    6, List.of("XX", "YY", "ZZ", "XY", "YZ", "XZ"),
                    9, List.of("XX", "XY", "XZ", "YX", "YY", "YZ", "ZX", "ZY", "ZZ")))
            .descendingMap();

    private ZoneData() {}

    static void writePoints(Draft zone, IntFunction<Vec3> point, Shaper shaper) {
        Draft grid = zone.add("GridCoordinates", "GridCoordinates_t");
        for (int axis : new int[] {0, 1, 2}) {
            grid.array(
                            "Coordinate" + "XYZ".charAt(axis),
                            shaper.shape(Field.Place.VERTEX, i -> point.apply(i).get(axis)))
                    .add("DimensionalExponents", "DimensionalExponents_t", Data.floats(0, 1, 0, 0, 0));
        }
    }

    /** Writes the fields of vertices, and those of another place as the cells'. */
    static void writeFields(Draft zone, List<Field> all, Field.Place cells, Shaper shaper, Output output) {
        for (Field.Place place : List.of(Field.Place.VERTEX, cells)) {
            List<Field> fields = Fields.at(all, place);
            if (fields.isEmpty()) {
                continue;
            }
            String location = place == Field.Place.VERTEX ? "Vertex" : "CellCenter";
            Draft solution = zone.add(location + "Solution", "FlowSolution_t");
            solution.location(location);
            List<String> wanted =
                    fields.stream().flatMap(ZoneData::componentNames).toList();
            var names = Draft.NAMES
                    .names("field", wanted, List.of("GridLocation"), output::warn)
                    .iterator();
            for (Field field : fields) {
                for (int component : IntStream.range(0, field.components()).toArray()) {
                    solution.array(names.next(), shaper.shape(place, item -> field.value(item, component)));
                }
            }
        }
    }

    private static Stream<String> componentNames(Field field) {
        List<String> numbered = IntStream.rangeClosed(1, field.components())
                .mapToObj(i -> field.components() == 1 ? "" : "_" + i)
                .toList();
        return SUFFIXES.getOrDefault(field.components(), numbered).stream().map(suffix -> field.name() + suffix);
    }

    /** x, y and z of each point in turn. */
    static double[] readPoints(Node zone, long count) throws IOException {
        Node grid = zone.get("GridCoordinates");
        List<double[]> axes = new ArrayList<>();
        for (String name : List.of("CoordinateX", "CoordinateY", "CoordinateZ")) {
            boolean flat = axes.size() == 2 && grid.find(name).isEmpty();
            double[] values = flat ? new double[(int) count] : grid.get(name).reals(count);
            if (!Arrays.stream(values).allMatch(Double::isFinite)) {
                throw grid.get(name).error("it has a value that is not finite");
            }
            axes.add(values);
        }
        return interleave(axes);
    }

    private static double[] interleave(List<double[]> components) {
        int width = components.size();
        double[] values = new double[width * components.get(0).length];
        Arrays.setAll(values, i -> components.get(i % width)[i / width]);
        return values;
    }

    /** The fields of vertices and cells. Of several solutions with one variable, the last by name counts. */
    static List<Field> readFields(Node zone, int vertices, int cells) throws IOException {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Node solution : zone.children("FlowSolution_t")) {
            String location = solution.text("GridLocation", "Vertex");
            boolean partial = solution.find("PointList")
                    .or(() -> solution.find("PointRange"))
                    .isPresent();
            if (location.matches("Vertex|CellCenter") && !partial) {
                Field.Place place = location.equals("Vertex") ? Field.Place.VERTEX : Field.Place.CELL;
                Map<String, double[]> arrays = new TreeMap<>();
                for (Node array : solution.children("DataArray_t")) {
                    arrays.put(array.name(), array.reals(place == Field.Place.VERTEX ? vertices : cells));
                }
                group(arrays, place).forEach(field -> fields.put(location + field.name(), field));
            }
        }
        return List.copyOf(fields.values());
    }

    private static List<Field> group(Map<String, double[]> arrays, Field.Place place) {
        List<Field> fields = new ArrayList<>();
        for (List<String> suffixes : SUFFIXES.values()) {
            for (String name : List.copyOf(arrays.keySet())) {
                String stem = name.substring(
                        0, Math.max(0, name.length() - suffixes.get(0).length()));
                if (!stem.isEmpty() && suffixes.stream().allMatch(suffix -> arrays.containsKey(stem + suffix))) {
                    List<double[]> parts = suffixes.stream()
                            .map(suffix -> arrays.remove(stem + suffix))
                            .toList();
                    fields.add(new Field(stem, place, parts.size(), interleave(parts)));
                }
            }
        }
        arrays.forEach((name, values) -> fields.add(new Field(name, place, 1, values)));
        return fields;
    }
}
