package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.adapt.Adapter;
import org.nacre.mesher.adapt.Conformity;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.format.io.Targets;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.metric.MetricField;

/** The steps of a job for adaptation: mesh and fields, shape, metric, remeshing, check. */
final class AdaptRun {
    /** Below this quality, the user is told where. */
    private static final double POOR = 0.05;

    private final Run run;
    private final Adaptation options;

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
        AdaptMetric metric = new AdaptMetric(run, input, adapter);
        MetricField wanted = metric.find();
        List<Field> fields = Fields.asked(input.mesh());
        Adapter.Result result = adapter.run(
                wanted,
                fields.stream().map(metric::interpolable).toList(),
                AdaptMetric::checkMemory,
                run.stages().begin("Remeshing", 0.88));
        report(result.conformity());
        if (result.offCad() > 0) {
            run.warnings()
                    .accept("Vertices of the input stay up to " + Figures.text(result.offCad())
                            + " off the CAD, because the cells on them are too thin to follow.");
        }
        List<Field> carried = IntStream.range(0, fields.size())
                .mapToObj(i -> metric.restored(fields.get(i), result.fields().get(i), result.mesh()))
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
                        || Stream.of(
                                        options.complexity(),
                                        options.minSize(),
                                        options.maxSize(),
                                        options.maxAspect(),
                                        options.gradation(),
                                        options.deviation(),
                                        options.firstHeight())
                                .anyMatch(OptionalDouble::isPresent),
                "there is nothing to adapt to; give --metric, --field, --complexity, --deviation or --first-height");
        Require.that(
                window <= Math.max(1, windows.size()), "there is no window " + window + " among " + windows.size());
        Require.that(
                windows.isEmpty() || windows.get(window - 1).isOn(input),
                "window " + window + " is the one to adapt, so its mesh must be " + input);
        Require.that(
                windows.isEmpty()
                        || options.fields().stream()
                                .allMatch(field -> field.file().isEmpty()),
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
