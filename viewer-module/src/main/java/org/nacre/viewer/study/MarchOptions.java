package org.nacre.viewer.study;

import java.util.ArrayList;
import java.util.List;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Marching;
import org.nacre.mesher.job.SideRule;

/** The options for marching a volume grid. */
final class MarchOptions {
    private static final Marching DEFAULTS = Marching.AUTOMATIC;

    private MarchOptions() {}

    static List<Option<Job>> all() {
        List<Option<Job>> all = new ArrayList<>(Option.in(options(), Job::marching, Job::withMarching));
        all.add(FileOptions.one(
                "Outer",
                "A Plot3D surface to end on, with the same blocks and points.",
                "none",
                job -> job.marching().outer(),
                (job, file) -> job.withMarching(file.map(job.marching()::withOuter)
                        .orElse(job.marching().without("outer")))));
        return all;
    }

    private static List<Option<Marching>> options() {
        return List.of(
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
                Option.optionalNumber(
                        "Span",
                        "The thickness of an airfoil grid's one cell; 0 makes it flat.",
                        "the chord",
                        "span",
                        Marching::span,
                        Marching::withSpan),
                Option.list(
                        "Boundaries",
                        "How open sides move, such as jmin=constrained, 2:imax=floating or imin=fixed:-1,0,0.",
                        "automatic",
                        Marching::boundaries,
                        SideRule::toString,
                        SideRule::parse,
                        Marching::withBoundaries),
                Option.yesOrNo(
                        "Adapt lines",
                        "Whether grid lines are deleted and inserted between layers.",
                        Marching::adaptLines,
                        Marching::withAdaptLines),
                Option.number(
                        "Smoothing",
                        "A factor on the smoothing of the marching direction.",
                        DEFAULTS,
                        Marching::smoothing,
                        Marching::withSmoothing),
                Option.number(
                        "Spreading",
                        "How fast the wall's spacing evens out, from 0 to 2.",
                        DEFAULTS,
                        Marching::spreading,
                        Marching::withSpreading));
    }
}
