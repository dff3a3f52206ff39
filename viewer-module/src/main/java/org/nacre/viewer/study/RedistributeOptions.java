package org.nacre.viewer.study;

import java.util.List;
import java.util.stream.Stream;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Redistribution;

/** The options for redistribution. */
final class RedistributeOptions {
    private static final Redistribution DEFAULTS = Redistribution.AUTOMATIC;

    private RedistributeOptions() {}

    static Option.Group<Job> group() {
        return new Option.Group<>(
                "Redistribute",
                Stream.concat(
                                Stream.of(solution()),
                                Stream.concat(features().stream(), limits().stream())
                                        .map(option -> option.in(Job::redistribution, Job::withRedistribution)))
                        .toList());
    }

    private static Option<Job> solution() {
        return Option.text(
                "Solution",
                "A .q, .sol or .solb file, or an OpenFOAM time folder. Its name starts from the " + "grid's folder.",
                "the grid's own fields",
                job -> job.redistribution()
                        .solution()
                        .map(file -> JobOptions.shortened(file, job))
                        .orElse(""),
                (job, text) -> job.withRedistribution(Texts.optional(text, job.input()::resolveSibling)
                        .map(job.redistribution()::withSolution)
                        .orElse(job.redistribution().without("solution"))));
    }

    private static List<Option<Redistribution>> features() {
        return List.of(
                Option.choice(
                        "Movement",
                        "How points move. Only the Laplacian serves a mesh that is not structured.",
                        Redistribution.Method.class,
                        Redistribution::method,
                        Redistribution::withMethod),
                Option.choice(
                        "Weights",
                        "Modified weights favour the features that lie in large cells.",
                        Redistribution.Weights.class,
                        Redistribution::weights,
                        Redistribution::withWeights),
                Option.text(
                        "Variables",
                        "Fields, or pressure, velocity and mach, parted by commas.",
                        "automatic",
                        options -> String.join(", ", options.variables()),
                        (options, text) -> options.withVariables(Texts.list(text, ","))),
                Option.text(
                        "Strength",
                        "Features get up to 2 to this power times finer spacing than the rest.",
                        "",
                        options -> Texts.of(options.strength()),
                        (options, text) ->
                                options.withStrength(Texts.optionalNumber(text).orElse(DEFAULTS.strength()))),
                Option.text(
                        "Weight smoothing",
                        "The number of passes that smooth the weights.",
                        "",
                        options -> String.valueOf(options.smoothing()),
                        (options, text) -> options.withSmoothing(Texts.wholeNumber(text, DEFAULTS.smoothing()))));
    }

    private static List<Option<Redistribution>> limits() {
        return List.of(
                Option.text(
                        "Wall layers",
                        "So many cells at each boundary keep their height.",
                        "",
                        options -> String.valueOf(options.wallLayers()),
                        (options, text) -> options.withWallLayers(Texts.wholeNumber(text, DEFAULTS.wallLayers()))),
                Option.text(
                        "Edge angle",
                        "An edge stays where the boundary turns by more degrees than this.",
                        "",
                        options -> Texts.of(options.sharpAngle()),
                        (options, text) -> options.withSharpAngle(
                                Texts.optionalNumber(text).orElse(DEFAULTS.sharpAngle()))),
                Option.text(
                        "Held points",
                        "Patches, or a block's ranges of i, j and k such as 2:17,1,1-33, parted by semicolons.",
                        "none",
                        options -> String.join("; ", options.holds()),
                        (options, text) -> options.withHolds(Texts.list(text, ";"))));
    }
}
