package org.nacre.mesher.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Joins the solutions of blocks into fields of their mesh. Where a block lacks a variable, it is NaN. */
final class BlockFields {
    private record Key(String name, Field.Place place, int components) {}

    private BlockFields() {}

    static List<Field> of(List<Block> blocks, int[][] vertices, Mesh mesh) {
        Map<Key, double[]> joined = new LinkedHashMap<>();
        boolean blanked = blocks.stream().anyMatch(Block::hasBlanking);
        boolean keepsQuads = mesh.cellCount() == 0
                && mesh.faceCount()
                        == blocks.stream().mapToInt(Block::cellCount).sum();
        int firstCell = 0;
        for (int number = 0; number < blocks.size(); number++) {
            Block block = blocks.get(number);
            boolean hasCells = keepsQuads || block.axes().length == 3;
            int offset = firstCell;
            int[] own = vertices[number];
            for (Field field : variables(block, blanked)) {
                if (field.place() == Field.Place.VERTEX) {
                    copy(field, own.length, item -> own[item], values(joined, field, field.place(), mesh));
                } else if (hasCells) {
                    Field.Place place = keepsQuads ? Field.Place.FACE : Field.Place.CELL;
                    copy(field, block.cellCount(), item -> offset + item, values(joined, field, place, mesh));
                }
            }
            firstCell += hasCells ? block.cellCount() : 0;
        }
        List<Field> fields = new ArrayList<>();
        joined.forEach((key, values) -> fields.add(new Field(key.name, key.place, key.components, values)));
        return fields;
    }

    private static List<Field> variables(Block block, boolean blanked) {
        List<Field> variables = new ArrayList<>(block.fields());
        if (blanked) {
            double[] values = IntStream.range(0, block.pointCount())
                    .mapToDouble(block::blanking)
                    .toArray();
            variables.add(new Field("blanking", Field.Place.VERTEX, 1, values));
        }
        return variables;
    }

    private static double[] values(Map<Key, double[]> joined, Field field, Field.Place place, Mesh mesh) {
        return joined.computeIfAbsent(new Key(field.name(), place, field.components()), key -> {
            double[] values = new double[mesh.count(place) * key.components];
            Arrays.fill(values, Double.NaN);
            return values;
        });
    }

    private static void copy(Field field, int count, IntUnaryOperator target, double[] values) {
        for (int item = 0; item < count; item++) {
            for (int component = 0; component < field.components(); component++) {
                values[field.components() * target.applyAsInt(item) + component] = field.value(item, component);
            }
        }
    }
}
