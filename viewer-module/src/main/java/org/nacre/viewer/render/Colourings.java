package org.nacre.viewer.render;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.mesher.job.CellQuality;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/** The ways to colour a mesh. */
final class Colourings {
    /** One of them. */
    record Colouring(String title, Function<Scene, Paint> paint) {}

    private Colourings() {}

    /** Those that apply to a mesh, by their keys. */
    static Map<String, Colouring> of(Mesh mesh) {
        Map<String, Colouring> all = new LinkedHashMap<>();
        all.put("patch", new Colouring("Patch", Colourings::byPatch));
        if (mesh.cellCount() > 0) {
            all.put("type", new Colouring("Cell type", scene -> byType(mesh)));
            all.put("layer", new Colouring("Layer", scene -> byLayer(scene.layers())));
        }
        if (!mesh.zones().isEmpty()) {
            all.put("zone", new Colouring("Zone", scene -> byZone(mesh)));
        }
        for (CellQuality.Measure measure : CellQuality.measures(mesh)) {
            all.put(measure.key(), new Colouring(measure.title(), scene -> byQuality(measure, scene.quality(measure))));
        }
        for (Field field : mesh.fields()) {
            String key = all.containsKey(field.name()) ? "field:" + field.name() : field.name();
            all.put(key, new Colouring(field.name(), scene -> byField(mesh, field)));
        }

        return all;
    }

    private static Paint byPatch(Scene scene) {
        Labels labels = scene.labels();
        return Paint.classes(
                "Patch",
                keys(labels.patches()),
                "cut cells",
                (cell, face) -> face < 0 ? -1 : labels.patchOf().applyAsInt(face));
    }

    private static Paint byType(Mesh mesh) {
        List<CellType> types = List.of(CellType.values());
        List<String> names =
                types.stream().map(type -> type.name().toLowerCase(Locale.ROOT)).toList();
        return Paint.classes(
                "Cell type",
                keys(names),
                "no cell",
                (cell, face) -> cell < 0 ? -1 : types.indexOf(mesh.cellType(cell)));
    }

    private static Paint byZone(Mesh mesh) {
        return Paint.classes(
                "Zone", keys(mesh.zones()), "no zone", (cell, face) -> cell < 0 ? -1 : mesh.cellZone(cell));
    }

    private static Paint byLayer(int[] layers) {
        var range = Arrays.stream(layers)
                .filter(layer -> layer > 0)
                .asDoubleStream()
                .summaryStatistics();
        // The marks must fall on whole layers.
        int steps = IntStream.of(7, 6, 5, 4, 3, 2)
                .filter(n -> (range.getMax() - 1) % n == 0)
                .findFirst()
                .orElse(1);
        return Paint.scale(
                "Layer",
                range,
                steps,
                (cell, face, vertex) -> cell >= 0 && layers[cell] > 0 ? layers[cell] : Double.NaN);
    }

    /** The bins of the histogram, from light for the best to dark for the worst. */
    private static Paint byQuality(CellQuality.Measure measure, IntToDoubleFunction values) {
        List<Band> bins = Band.bins(measure);
        List<Legend.Key> keys = IntStream.range(0, bins.size())
                .mapToObj(bin -> new Legend.Key(bins.get(bin).range(), Palette.quality(measure, bin)))
                .toList();
        return Paint.classes(measure.title(), keys, "not measured", (cell, face) -> {
            int bin = cell < 0 ? -1 : bins.size() - 1;
            while (bin >= 0 && !bins.get(bin).holds(values.applyAsDouble(cell))) {
                bin--;
            }
            return bin;
        });
    }

    private static Paint byField(Mesh mesh, Field field) {
        int count = switch (field.place()) {
            case VERTEX -> mesh.vertexCount();
            case CELL -> mesh.cellCount();
            case FACE -> mesh.faceCount();
        };
        var range = IntStream.range(0, count)
                .mapToDouble(item -> value(field, item))
                .filter(Double::isFinite)
                .summaryStatistics();
        String title = field.components() == 1 ? field.name() : "|" + field.name() + "|";
        return Paint.scale(title, range, 4, (cell, face, vertex) -> {
            int item = switch (field.place()) {
                case VERTEX -> vertex;
                case CELL -> cell;
                case FACE -> face;
            };
            return item >= 0 && item < count ? value(field, item) : Double.NaN;
        });
    }

    /** Of several components, their magnitude. */
    private static double value(Field field, int item) {
        double squares = 0;
        for (int component = 0; component < field.components(); component++) {
            squares += field.value(item, component) * field.value(item, component);
        }
        return field.components() == 1 ? field.value(item, 0) : Math.sqrt(squares);
    }

    private static List<Legend.Key> keys(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Legend.Key(names.get(i), Palette.patch(i)))
                .toList();
    }
}
