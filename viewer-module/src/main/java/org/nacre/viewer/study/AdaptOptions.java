package org.nacre.viewer.study;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.mesher.job.Adaptation;
import org.nacre.mesher.job.FieldSource;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.TimeWindow;

/** The options for adaptation. */
final class AdaptOptions {
    private AdaptOptions() {}

    static Option.Group<Job> group() {
        return new Option.Group<>(
                "Adapt",
                Stream.concat(
                                files().stream(),
                                Stream.concat(sizes().stream(), boundary().stream())
                                        .map(option -> option.in(Job::adaptation, Job::withAdaptation)))
                        .toList());
    }

    /** Those that name files, which start from the mesh's folder. */
    private static List<Option<Job>> files() {
        return List.of(
                list(
                        "Metrics",
                        "Tensors or sizes at vertices or cells, each as FILE, NAME or FILE:NAME.",
                        Adaptation::metrics,
                        FieldSource::text,
                        FieldSource::parse,
                        Adaptation::withMetrics),
                list(
                        "Fields",
                        "Fields whose error is to be least, each as FILE, NAME or FILE:NAME.",
                        Adaptation::fields,
                        FieldSource::text,
                        FieldSource::parse,
                        Adaptation::withFields),
                AdaptOptions.<Path>list(
                        "Solutions",
                        "Files or OpenFOAM time folders whose fields are carried over.",
                        Adaptation::solutions,
                        (file, names) -> names.apply(file),
                        (text, paths) -> paths.apply(text),
                        Adaptation::withSolutions),
                list(
                        "Time windows",
                        "The snapshots of each window of an unsteady run, as [MESH=]FILE,FILE.",
                        Adaptation::windows,
                        TimeWindow::text,
                        TimeWindow::parse,
                        Adaptation::withWindows),
                Option.text(
                        "CAD model",
                        "The BREP, IGES or STEP file that the boundary stays on.",
                        "none: the mesh's own shape",
                        job -> job.adaptation()
                                .cad()
                                .map(file -> JobOptions.shortened(file, job))
                                .orElse(""),
                        (job, text) -> job.withAdaptation(Texts.optional(text, job.input()::resolveSibling)
                                .map(job.adaptation()::withCad)
                                .orElse(job.adaptation().without("cad")))));
    }

    private static <T> Option<Job> list(
            String name,
            String help,
            Function<Adaptation, List<T>> getter,
            BiFunction<T, Function<Path, String>, String> writer,
            BiFunction<String, Function<String, Path>, T> reader,
            BiFunction<Adaptation, List<T>, Adaptation> setter) {
        return Option.text(
                name,
                help + " Parted by semicolons.",
                "none",
                job -> getter.apply(job.adaptation()).stream()
                        .map(item -> writer.apply(item, file -> JobOptions.shortened(file, job)))
                        .collect(Collectors.joining("; ")),
                (job, text) -> job.withAdaptation(setter.apply(
                        job.adaptation(),
                        Texts.list(text, ";").stream()
                                .map(item -> reader.apply(item, job.input()::resolveSibling))
                                .toList())));
    }

    private static List<Option<Adaptation>> sizes() {
        return List.of(
                automatic(
                        "Complexity",
                        "About an eleventh of the number of tetrahedra wanted.",
                        "complexity",
                        Adaptation::complexity,
                        Adaptation::withComplexity),
                number(
                        "Norm",
                        "That of the error. A higher one favours shocks over smooth flow.",
                        Adaptation::norm,
                        Adaptation::withNorm),
                Option.choice(
                        "Recovery",
                        "projection smooths the Hessian; fit is exact for a quadratic field.",
                        Adaptation.Recovery.class,
                        Adaptation::recovery,
                        Adaptation::withRecovery),
                Option.text(
                        "Window to adapt",
                        "The time window, from 1, that this mesh is for.",
                        "",
                        options -> String.valueOf(options.window()),
                        (options, text) -> options.withWindow(Texts.wholeNumber(text, 1))),
                automatic(
                        "Least size",
                        "The metric asks for no shorter edge.",
                        "min-size",
                        Adaptation::minSize,
                        Adaptation::withMinSize),
                automatic(
                        "Greatest size",
                        "The metric asks for no longer edge.",
                        "max-size",
                        Adaptation::maxSize,
                        Adaptation::withMaxSize),
                automatic(
                        "Greatest aspect",
                        "The most that one size may be over another at a point.",
                        "max-aspect",
                        Adaptation::maxAspect,
                        Adaptation::withMaxAspect),
                automatic(
                        "Metric gradation",
                        "How much a size may grow over one edge.",
                        "gradation",
                        Adaptation::gradation,
                        Adaptation::withGradation));
    }

    private static List<Option<Adaptation>> boundary() {
        return List.of(
                number(
                        "Ridge angle",
                        "Off the CAD, an edge stays where its triangles bend by more degrees.",
                        Adaptation::sharpAngle,
                        Adaptation::withSharpAngle),
                Option.text(
                        "Edges per turn",
                        "Curves are coarsened to no fewer; 0 is off.",
                        "",
                        options -> String.valueOf(options.curvature()),
                        (options, text) ->
                                options.withCurvature(Texts.wholeNumber(text, Adaptation.AUTOMATIC.curvature()))),
                automatic(
                        "Wall deviation",
                        "How far curved walls may lie from their shape.",
                        "deviation",
                        Adaptation::deviation,
                        Adaptation::withDeviation),
                patches(
                        "Kept patches",
                        "Those whose faces stay as they are.",
                        "none",
                        Adaptation::kept,
                        Adaptation::withKept),
                automatic(
                        "Wall height",
                        "That of the tetrahedra on walls.",
                        "first-height",
                        Adaptation::firstHeight,
                        Adaptation::withFirstHeight),
                number(
                        "Wall growth",
                        "How much that height grows from cell to cell.",
                        Adaptation::growth,
                        Adaptation::withGrowth),
                patches(
                        "Walls",
                        "The patches that the deviation and the height are for.",
                        "all walls",
                        Adaptation::walls,
                        Adaptation::withWalls));
    }

    private static Option<Adaptation> automatic(
            String name,
            String help,
            String key,
            Function<Adaptation, OptionalDouble> getter,
            BiFunction<Adaptation, Double, Adaptation> setter) {
        return Option.text(
                name,
                help,
                "automatic",
                options -> Texts.of(getter.apply(options)),
                (options, text) -> Texts.optional(text, Texts::number)
                        .map(value -> setter.apply(options, value))
                        .orElse(options.without(key)));
    }

    private static Option<Adaptation> number(
            String name,
            String help,
            ToDoubleFunction<Adaptation> getter,
            BiFunction<Adaptation, Double, Adaptation> setter) {
        return Option.text(
                name,
                help,
                "",
                options -> Texts.of(getter.applyAsDouble(options)),
                (options, text) -> setter.apply(
                        options, Texts.optionalNumber(text).orElse(getter.applyAsDouble(Adaptation.AUTOMATIC))));
    }

    private static Option<Adaptation> patches(
            String name,
            String help,
            String hint,
            Function<Adaptation, List<String>> getter,
            BiFunction<Adaptation, List<String>, Adaptation> setter) {
        return Option.text(
                name,
                help + " Parted by semicolons.",
                hint,
                options -> String.join("; ", getter.apply(options)),
                (options, text) -> setter.apply(options, Texts.list(text, ";")));
    }
}
