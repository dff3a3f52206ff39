package org.nacre.viewer.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Marching;
import org.nacre.mesher.job.SideRule;

/** The options for marching a volume grid. */
final class MarchOptions {
    private MarchOptions() {}

    static Option.Group<Job> group() {
        Option<Job> outer = Option.text(
                "Outer boundary",
                "A Plot3D surface to end on. Its name starts from the model's folder.",
                "none",
                job -> job.marching().outer().map(Path::toString).orElse(""),
                (job, text) -> job.withMarching(Texts.optional(text, job.input()::resolveSibling)
                        .map(job.marching()::withOuter)
                        .orElse(job.marching().without("outer"))));
        return new Option.Group<>(
                "March",
                Stream.concat(
                                Stream.of(outer),
                                options().stream().map(option -> option.in(Job::marching, Job::withMarching)))
                        .toList());
    }

    private static List<Option<Marching>> options() {
        return List.of(
                Option.text(
                        "Open sides",
                        "Parted by semicolons: jmin=constrained; 2:imax=floating; imin=fixed:-1,0,0.",
                        "automatic",
                        march -> MoreOptions.joined(march.boundaries(), SideRule::toString),
                        (march, text) -> march.withBoundaries(Texts.list(text, ";").stream()
                                .map(SideRule::parse)
                                .toList())),
                new Option<>(
                        "Adapt lines",
                        "Whether grid lines are deleted and inserted between layers.",
                        march -> "",
                        List.of("yes", "no"),
                        march -> march.adaptLines() ? "yes" : "no",
                        (march, text) -> march.withAdaptLines(text.equals("yes"))),
                Option.text(
                        "Smoothing",
                        "A factor on the smoothing of the marching direction.",
                        "",
                        march -> Texts.of(march.smoothing()),
                        (march, text) ->
                                march.withSmoothing(Texts.optionalNumber(text).orElse(Marching.AUTOMATIC.smoothing()))),
                Option.text(
                        "Spreading",
                        "How fast the wall's spacing evens out, from 0 to 2.",
                        "",
                        march -> Texts.of(march.spreading()),
                        (march, text) ->
                                march.withSpreading(Texts.optionalNumber(text).orElse(Marching.AUTOMATIC.spreading()))),
                Option.choice(
                        "Topology",
                        "Round an airfoil: an O-grid, or a C-grid with a wake cut.",
                        Marching.Topology.class,
                        Marching::topology,
                        Marching::withTopology),
                Option.text(
                        "Airfoil points",
                        "The number of points on a spline through an airfoil.",
                        "its own",
                        march -> march.points() == 0 ? "" : String.valueOf(march.points()),
                        (march, text) -> march.withPoints(Texts.wholeNumber(text, 0))),
                Option.text(
                        "Span",
                        "The thickness of an airfoil grid's one cell; 0 makes it flat.",
                        "the chord",
                        march -> Texts.of(march.span()),
                        (march, text) -> Texts.optional(text, Texts::number)
                                .map(march::withSpan)
                                .orElse(march.without("span"))));
    }
}
