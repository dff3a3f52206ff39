package org.nacre.mesher.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.nacre.mesher.layers.Coverage;
import org.nacre.mesher.layers.FrontShape;
import org.nacre.mesher.layers.Spacing;
import org.nacre.mesher.layers.Stack;
import org.nacre.mesher.layers.Stacks;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/** The summary of a stack: what was asked for, what each wall got, and the shape of the front. */
record LayerFigures(Figures figures) {
    /** The summary lists no more walls than this; the report has them all. */
    private static final int MOST_WALLS = 12;

    void add(Stacks stacks, Stack.Survey survey, Mesh mesh) {
        Spacing spacing = stacks.general();
        figures.line(
                "Layers",
                figures.put("layers", spacing.count()) + ", first height "
                        + figures.put("first_height", spacing.height(0)) + ", last "
                        + figures.put("last_height", spacing.height(spacing.count() - 1)) + ", thickness "
                        + figures.put("thickness", spacing.total()));
        Coverage.Shares all = survey.coverage().ofWalls();
        values(all).forEach(figures::put);
        figures.line("Reached", text(all));
        List<Patch> walls = mesh.patches().stream()
                .filter(patch -> patch.kind() == Patch.Kind.WALL)
                .toList();
        List<Map<String, Object>> entries = new ArrayList<>();
        for (Patch wall : walls) {
            Coverage.Shares shares = survey.coverage().of(wall::equals);
            Map<String, Object> entry = values(shares);
            entry.put("name", wall.name());
            entries.add(Figures.sorted(entry));
            if (walls.size() > 1 && entries.size() <= MOST_WALLS) {
                figures.line("", wall.name() + ": " + text(shares));
            }
        }
        figures.put("walls", List.copyOf(entries));
        front(survey.shapes());
    }

    private void front(List<FrontShape> shapes) {
        FrontShape last = shapes.get(shapes.size() - 1);
        figures.line(
                "Front",
                String.format(
                        Locale.ROOT,
                        "%,d faces after %d layers, aspect ratio up to %s, marching ratio up to %s",
                        last.faces(),
                        shapes.size(),
                        Figures.text(last.aspectRatio()),
                        Figures.text(last.marchingRatio())));
        figures.put(
                "fronts",
                shapes.stream()
                        .map(shape -> Figures.sorted(Map.of(
                                "faces",
                                shape.faces(),
                                "aspect_ratio",
                                shape.aspectRatio(),
                                "marching_ratio",
                                shape.marchingRatio())))
                        .toList());
    }

    private static Map<String, Object> values(Coverage.Shares shares) {
        return new TreeMap<>(Map.of(
                "all_layers_pct",
                100 * shares.allLayers(),
                "first_height_pct",
                100 * shares.firstHeight(),
                "thickness_pct",
                100 * shares.thickness(),
                "mean_thickness",
                shares.meanThickness()));
    }

    private static String text(Coverage.Shares shares) {
        return "all layers on " + Figures.text(100 * shares.allLayers()) + "%, the first height on "
                + Figures.text(100 * shares.firstHeight()) + "%, mean thickness " + Figures.text(shares.meanThickness())
                + " (" + Figures.text(100 * shares.thickness()) + "%)";
    }
}
