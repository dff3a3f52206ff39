package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.adapt.Adapter;
import org.nacre.mesher.adapt.Conformity;
import org.nacre.mesher.adapt.WallMetric;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.format.io.Targets;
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

/** The steps of a job for adaptation: mesh and fields, shape, metric, remeshing, check. */
final class AdaptRun {
    /** What the remesher makes of a unit of complexity, and the heap that each of those cells takes at the peak. */
    private static final double CELLS_PER_COMPLEXITY = 11;

    private static final double BYTES_PER_CELL = 330;

    /** The greatest size that is not asked for, as a share of the diagonal. */
    private static final double LARGEST = 0.5;

    private static final double GRADATION = 3;
    private static final double ASPECT = 1e4;

    /** Below this quality, the user is told where. */
    private static final double POOR = 0.05;

    private final Run run;
    private final Adaptation options;

    /** The given tensors at vertices, which are carried over as their logarithms. */
    private final Map<Field, Field> logarithms = new HashMap<>();

    AdaptRun(Run run) {
        this.run = run;
        options = run.job().adaptation();
    }

    /** Checks that the outputs can be written, then makes the mesh and checks it. */
    Mesh mesh() throws IOException {
requireComplete(run.job().input());
        Targets.check(run.job().outputs(), true, false);
        run.stages().begin("Reading " + run.job().input().getFileName(), 0.05).accept(0);
        AdaptInput input = read();
        Adapter adapter = adapter(input.mesh());
        run.stages().begin("Finding the metric", 0.15).accept(0);
        MetricField metric = metric(input, adapter);
        List<Field> fields = Fields.asked(input.mesh());
        Adapter.Result result = adapter.run(
                metric,
                fields.stream()
                        .map(field -> logarithms.getOrDefault(field, field))
                        .toList(),
                this::checkMemory,
                run.stages().begin("Remeshing", 0.88));
        report(result.conformity());
        if (result.offCad() > 0) {
            run.warnings()
                    .accept("Vertices of the input stay up to " + Figures.text(result.offCad())
                            + " off the CAD, because the cells on them are too thin to follow.");
        }
        List<Field> carried = IntStream.range(0, fields.size())
                .mapToObj(i -> logarithms.containsKey(fields.get(i))
                        ? exponential(result.fields().get(i), result.mesh())
                        : result.fields().get(i))
                .toList();
        return run.checked(result.mesh())
                .withFields(carried)
                .withFields(result.conformity().fields());
    }

    /** The checks that wait for the run, because options are set one by one. */
    private void requireComplete(Path input) {
        List<TimeWindow> windows = options.windows();
        int window = options.window();
        Require.that(
                options.followsFields()
                        || !options.metrics().isEmpty()
                        || Stream.of(options.complexity(), options.minSize(), options.maxSize(), options.maxAspect(), options.gradation(), options.deviation(), options.firstHeight())
                                .anyMatch(OptionalDouble::isPresent),
                "there is nothing to adapt to; give --metric, --field, --complexity, --deviation or --first-height");
        Require.that(window <= Math.max(1, windows.size()), "there is no window " + window + " among " + windows.size());
        Require.that(
                windows.isEmpty() || windows.get(window - 1).isOn(input),
                "window " + window + " is the one to adapt, so its mesh must be " + input);
        Require.that(
                windows.isEmpty() || options.fields().stream().allMatch(field -> field.file().isEmpty()),
                "with windows the snapshots hold the fields, so --field takes a name and no file");
    }

    private AdaptInput read() throws IOException {
        AdaptInput input = new AdaptInput(run.job().input(), run.workers());
        for (Path solution : options.solutions()) {
            input.add(solution);
        }
        if (options.solutions().isEmpty() && !options.windows().isEmpty()) {
            input.add(options.windows().get(options.window() - 1).snapshots().get(0));
        } else if (options.solutions().isEmpty()
                && Stream.concat(options.fields().stream(), options.metrics().stream())
                        .flatMap(source -> source.file().stream())
                        .noneMatch(Files::isDirectory)) {
            input.addOwnSolution();
        }
        List<String> names = input.mesh().patches().stream().map(Patch::name).toList();
        Stream.concat(options.kept().stream(), options.walls().stream())
                .forEach(name -> Require.that(
                        names.contains(name),
                        "there is no patch '" + name + "'; the mesh has " + String.join(", ", names)));
        return input;
    }

    private Adapter adapter(Mesh mesh) throws IOException {
        Optional<CadModel> cad = Optional.empty();
        if (options.cad().isPresent()) {
            ReadOptions reading = run.job().reading();
            cad = Optional.of(CadFiles.read(
                    options.cad().get(),
                    reading.unit().or(mesh::unit).map(reading::withUnit).orElse(reading),
                    run.workers()::isCancelled));
        }
        Adapter adapter = new Adapter(mesh, cad, options.kept(), options.sharpAngle(), run.workers());
        if (cad.isPresent() && !adapter.patches(false).isEmpty()) {
            Box box = cad.get().box();
            Require.that(
                    !adapter.patches(true).isEmpty()
                            || mesh.cellCount() > adapter.grid().count()
                            || !options.kept().isEmpty(),
                    "the mesh does not lie on " + options.cad().orElseThrow() + ", which reaches from " + box.min()
                            + " to " + box.max() + "; check --units and --scale");
            run.warnings()
                    .accept("These patches are not on the CAD, in whole or in part, and keep their own shape there: "
                            + adapter.patches(false).stream().map(Patch::name).collect(Collectors.joining(", ")) + ".");
        }
        return adapter;
    }

    /** All that is asked for, intersected; with neither metrics nor fields, starting from the mesh's own sizes. */
    private MetricField metric(AdaptInput input, Adapter adapter) throws IOException {
        TetGrid grid = adapter.grid();
        Workers workers = run.workers();
        double diagonal = input.mesh().box().diagonal();
        List<double[]> parts = givenMetrics(input, grid);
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
        double[] metrics = adapter.besideFixedFaces(limited(all, adapter, diagonal));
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

    private List<double[]> givenMetrics(AdaptInput input, TetGrid grid) throws IOException {
        List<double[]> parts = new ArrayList<>();
        for (FieldSource source : options.metrics()) {
            for (Field field : input.pick(source)) {
                double[] metrics = input.metrics(field, source, grid, run.workers());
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
    private double[] limited(double[] given, Adapter adapter, double diagonal) {
        TetGrid grid = adapter.grid();
        Workers workers = run.workers();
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

    private static Field exponential(Field logs, Mesh mesh) {
        double[] values = new double[Tensor.SIZE * mesh.vertexCount()];
        Arrays.setAll(values, i -> logs.value(i / Tensor.SIZE, i % Tensor.SIZE));
        IntStream.range(0, mesh.vertexCount())
                .forEach(v -> Tensor.of(values, v).exp().put(values, v));
        return logs.withValues(values);
    }

    private void checkMemory(double cells) {
        double heap = (double) Runtime.getRuntime().maxMemory();
        Require.that(
                cells * BYTES_PER_CELL <= heap && cells < Integer.MAX_VALUE / 8.0,
                "the metric asks for about " + Figures.text(cells) + " cells, which need "
                        + Figures.text(cells * BYTES_PER_CELL / 1e9) + " GB, but " + Figures.text(heap / 1e9)
                        + " GB are available; give a lower --complexity or a --min-size, and check the unit");
    }

    private void report(Conformity conformity) {
        Figures figures = run.figures();
        figures.line(
                "Edges",
                figures.put("unit_edges_pct", 100 * conformity.unitShare()) + "% are unit in the metric, lengths "
                        + figures.put("shortest_metric_edge", conformity.shortest()) + " to "
                        + figures.put("longest_metric_edge", conformity.longest()));
        figures.line(
                "Quality",
                "mean " + figures.put("mean_metric_quality", conformity.meanQuality()) + ", least "
                        + figures.put("min_metric_quality", conformity.leastQuality()) + " at "
                        + conformity.worstPlace());
        figures.line(
                "Stretch",
                "anisotropy " + figures.put("mean_anisotropy", conformity.meanAnisotropy()) + " on average and up to "
                        + figures.put("max_anisotropy", conformity.mostAnisotropy()) + ", mean quotient "
                        + figures.put("mean_anisotropic_quotient", conformity.meanQuotient()));
        if (conformity.leastQuality() < POOR) {
            run.warnings()
                    .accept("The mesh follows the metric poorly near " + conformity.worstPlace()
                            + ". It may change too fast there, or not suit the boundary; try a --gradation or "
                            + "another round.");
        }
    }
}
