package org.nacre.viewer.study;

import java.util.List;
import java.util.Optional;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Layers;

/** The options for layers, whether they are extruded or marched. */
final class LayerOptions {
    private static final String AUTOMATIC = "automatic";

    private LayerOptions() {}

    /** Those that a patch may have of its own too. */
    static List<Option<Layers>> stack() {
        return List.of(
                Option.wholeNumber(
                        "Layers", "The number of layers.", Layers.AUTOMATIC, Layers::count, Layers::withCount),
                new Option<>(
                        "First height",
                        "The height of the layer on the wall. It replaces a y+ from the calculator.",
                        layers -> layers.wallUnits()
                                .map(flow -> "for y+ = " + Texts.of(flow.yPlus()))
                                .orElse(AUTOMATIC),
                        List.of(),
                        layers -> Texts.of(layers.firstHeight()),
                        (layers, text) -> Records.with(
                                Records.with(layers, "wallUnits", Optional.empty()),
                                "firstHeight",
                                Texts.optionalNumber(text))),
                Option.optionalNumber(
                        "Growth",
                        "Each layer's height over that of the one below, such as 1.2.",
                        AUTOMATIC,
                        "growth",
                        Layers::growth),
                Option.optionalNumber(
                        "Distance",
                        "The stack's thickness. Give at most two of first height, growth and distance.",
                        AUTOMATIC,
                        "distance",
                        Layers::distance),
                Option.choice(
                        "Spacing",
                        "geometric grows evenly; tanh grows most at the wall.",
                        Layers.Law.class,
                        Layers::law,
                        Layers::withLaw));
    }

    static List<Option<Job>> side() {
        Option<Layers> side = Option.choice(
                "Side",
                "Which way the layers grow: out of the solid, or into it.",
                Layers.Side.class,
                Layers::side,
                Layers::withSide);
        return Option.in(List.of(side), Job::layers, Job::withLayers);
    }

    static List<Option<Job>> sideDirection() {
        Option<Layers> direction = Option.text(
                "Side direction",
                "The direction x,y,z of the layers at free edges of the wall.",
                "they float",
                layers -> layers.sideDirection().map(Texts::of).orElse(""),
                (layers, text) -> Records.with(layers, "sideDirection", Texts.optional(text, Texts::point)));
        return Option.in(List.of(direction), Job::layers, Job::withLayers);
    }

    static List<Option<Job>> front() {
        List<Option<Layers>> options = List.of(
                Option.yesOrNo(
                        "Isotropic",
                        "Whether each column goes on, after its layers, until its cells are isotropic.",
                        Layers::isotropic,
                        Layers::withIsotropic),
                Option.yesOrNo(
                        "Adapt front",
                        "Whether to collapse and split edges between layers, for thick stacks. It makes polyhedra.",
                        Layers::adaptFront,
                        Layers::withAdaptFront));
        return Option.in(options, Job::layers, Job::withLayers);
    }
}
