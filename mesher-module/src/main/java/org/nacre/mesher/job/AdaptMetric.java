package org.nacre.mesher.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.adapt.Adapter;
import org.nacre.mesher.adapt.WallMetric;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.metric.Bounds;
import org.nacre.mesher.metric.Gradation;
import org.nacre.mesher.metric.LpMetric;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.metric.Tensor;
import org.nacre.mesher.metric.TetGrid;
import org.nacre.mesher.numerics.Tolerances;
import org.nacre.mesher.numerics.Workers;

/** The metric that an adaptation follows: all that its options ask for, intersected. */
final class AdaptMetric {
    /** What the remesher makes of a unit of complexity, and the heap that each of those cells takes at the peak. */
    private static final double CELLS_PER_COMPLEXITY = 11;

    private static final double BYTES_PER_CELL = 330;

    /** The greatest size that is not asked for, as a share of the diagonal. */
    private static final double LARGEST = 0.5;

    private static final double GRADATION = 3;
    private static final double ASPECT = 1e4;

    private final Run run;
    private final Adaptation options;
    private final AdaptInput input;
    private final Adapter adapter;
    private final TetGrid grid;
    private final Workers workers;
    private final double diagonal;

    /** The given tensors at vertices, which are carried over as their logarithms. */
    private final Map<Field, Field> logarithms = new HashMap<>();

    AdaptMetric(Run run, AdaptInput input, Adapter adapter) {
        this.run = run;
        this.input = input;
        this.adapter = adapter;
        options = run.job().adaptation();
        workers = run.workers();
        grid = adapter.grid();
        diagonal = input.mesh().box().diagonal();
    }

    /** Reads the sources, and reports. With neither metrics nor fields, it starts from the mesh's own sizes. */
    MetricField find() throws IOException {
        List<double[]> parts = givenMetrics();
        List<String> sources = new ArrayList<>(
                options.metrics().stream().map(FieldSource::toString).toList());
        if (options.followsFields()) {
            double largest = options.maxSize()
                    .orElse(Math.max(LARGEST * diagonal, options.minSize().orElse(0)));
            Bounds bounds = new Bounds(
                    options.minSize().orElse(Math.min(largest, new Tolerances(diagonal).leastSize())),
                    largest,
                    options.maxAspect().orElse(ASPECT));
            double complexity = options.complexity().orElse(grid.count() / CELLS_PER_COMPLEXITY);
            checkMemory(CELLS_PER_COMPLEXITY * complexity);
            SolutionMetric solution = new SolutionMetric(run, input, grid);
            parts.add(solution.metrics(
                    new LpMetric(options.norm(), bounds, options.gradation().orElse(GRADATION)), complexity, diagonal));
            sources.addAll(solution.names());
        } else if (parts.isEmpty()) {
            parts.add(MetricField.implied(grid, workers));
            sources.add("the mesh's own sizes");
        }
        double[] all = MetricField.tensors(
                grid,
                workers,
                v -> parts.stream()
                        .map(part -> Tensor.of(part, v))
                        .reduce(Tensor::intersect)
                        .orElseThrow());
        double[] metrics = adapter.besideFixedFaces(limited(all));
        double complexity = MetricField.complexity(grid, metrics);
        BiFunction<Vec3, Tensor, Tensor> refinement = (point, metric) -> metric;
        if (options.firstHeight().isPresent()) {
            WallMetric walls = adapter.walls(this::isWall, options.firstHeight().getAsDouble(), options.growth());
            Require.that(walls.hasWalls(), "--first-height needs a wall that tetrahedra lie on; name one with --wall");
            complexity += walls.complexity(metrics);
            refinement = walls;
        }
        checkMemory(CELLS_PER_COMPLEXITY * complexity);
        Figures figures = run.figures();
        figures.line(
                "Metric",
                "from " + figures.put("metric_from", String.join(", ", sources)) + ", complexity "
                        + figures.put("complexity", complexity) + ", on "
                        + figures.put("tetrahedra_before", grid.count()) + " tetrahedra");
        return new MetricField(grid, metrics, refinement, workers);
    }

    private boolean isWall(Patch patch) {
        return options.walls().isEmpty()
                ? patch.kind() == Patch.Kind.WALL
                : options.walls().contains(patch.name());
    }

    private List<double[]> givenMetrics() throws IOException {
        List<double[]> parts = new ArrayList<>();
        for (FieldSource source : options.metrics()) {
            for (Field field : input.pick(source)) {
                double[] metrics = input.metrics(field, source, grid, workers);
                if (field.components() == Tensor.SIZE && field.place() == Field.Place.VERTEX) {
                    double[] logs = new double[metrics.length];
                    IntStream.range(0, grid.vertexCount())
                            .forEach(v -> Tensor.of(metrics, v).log().put(logs, v));
                    logarithms.put(field, field.withValues(logs));
                }
                parts.add(metrics);
            }
        }
        return parts;
    }

    /** Scales given metrics to a complexity, and applies the curvature, the deviation, the bounds and the gradation. */
    private double[] limited(double[] given) {
        double factor = options.complexity().isEmpty() || options.followsFields()
                ? 1
                : Math.pow(options.complexity().getAsDouble() / MetricField.complexity(grid, given), 2.0 / 3);
        double[] scaled = Arrays.stream(given).map(value -> factor * value).toArray();
        double[] kept = adapter.keepingCurves(
                scaled, options.curvature(), options.gradation().orElse(GRADATION));
        double[] refined = options.deviation().isPresent()
                ? adapter.onSurface(kept, this::isWall, options.deviation().getAsDouble())
                : kept;
        Bounds bounds = new Bounds(
                options.minSize().orElse(0),
                options.maxSize().orElse(Math.max(diagonal, options.minSize().orElse(0))),
                options.maxAspect().orElse(Bounds.MOST_ASPECT));
        double[] bounded = MetricField.tensors(grid, workers, v -> bounds.apply(Tensor.of(refined, v)));
        return options.gradation().isPresent() || options.deviation().isPresent()
                ? Gradation.apply(grid, bounded, options.gradation().orElse(GRADATION), workers)
                : bounded;
    }

    /** What is interpolated to carry a field over: the logarithm of a given metric, and else the field itself. */
    Field interpolable(Field field) {
        return logarithms.getOrDefault(field, field);
    }

    /** A field on the new mesh, from what {@link #interpolable} gave for it and has been carried there. */
    Field restored(Field field, Field carried, Mesh mesh) {
        return logarithms.containsKey(field) ? exponential(carried, mesh) : carried;
    }

    private static Field exponential(Field logs, Mesh mesh) {
        double[] values = new double[Tensor.SIZE * mesh.vertexCount()];
        Arrays.setAll(values, i -> logs.value(i / Tensor.SIZE, i % Tensor.SIZE));
        IntStream.range(0, mesh.vertexCount())
                .forEach(v -> Tensor.of(values, v).exp().put(values, v));
        return logs.withValues(values);
    }

    /** Refuses a number of cells that cannot fit in the heap. */
    static void checkMemory(double cells) {
        Heap.require(
                cells,
                "cells",
                BYTES_PER_CELL,
                "the metric asks for",
                "give a lower --complexity or a --min-size, and check the unit");
    }
}
