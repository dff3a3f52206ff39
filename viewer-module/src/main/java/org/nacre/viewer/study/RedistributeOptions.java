package org.nacre.viewer.study;

import java.util.List;
import java.util.stream.Stream;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Redistribution;

/** The options for redistribution. */
final class RedistributeOptions {
    private static final Redistribution DEFAULTS = Redistribution.AUTOMATIC;

    private RedistributeOptions() {}

    static List<Option<Job>> all() {
        Option<Job> solution = FileOptions.one(
                "Solution",
                "A .q, .sol or .solb file, or an OpenFOAM time folder.",
                "the grid's own fields",
                job -> job.redistribution().solution(),
                (job, file) -> job.withRedistribution(file.map(job.redistribution()::withSolution)
                        .orElse(job.redistribution().without("solution"))));
        return Stream.concat(
                        Stream.of(solution),
                        Option.in(options(), Job::redistribution, Job::withRedistribution).stream())
                .toList();
    }

    private static List<Option<Redistribution>> options() {
        return List.of(
                Option.choice(
                        "Method",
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
                Option.number(
                        "Strength",
                        "Features get up to 2 to this power times finer spacing than the rest.",
                        DEFAULTS,
                        Redistribution::strength,
                        Redistribution::withStrength),
                Option.wholeNumber(
                        "Smoothing",
                        "The number of passes that smooth the weights.",
                        DEFAULTS,
                        Redistribution::smoothing,
                        Redistribution::withSmoothing),
                Option.wholeNumber(
                        "Wall layers",
                        "So many cells at each boundary keep their height.",
                        DEFAULTS,
                        Redistribution::wallLayers,
                        Redistribution::withWallLayers),
                Option.number(
                        "Sharp angle",
                        "An edge stays where the boundary turns by more degrees than this.",
                        DEFAULTS,
                        Redistribution::sharpAngle,
                        Redistribution::withSharpAngle),
                Option.list(
                        "Hold",
                        "What stays still: patches, or a block's ranges of i, j and k such as 2:17,1,1-33.",
                        "none",
                        Redistribution::holds,
                        points -> points,
                        points -> points,
                        Redistribution::withHolds));
    }
}
