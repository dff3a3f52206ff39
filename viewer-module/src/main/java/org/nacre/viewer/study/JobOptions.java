package org.nacre.viewer.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.Sizes;
import org.nacre.mesher.job.WallUnits;

/** The options of a job that the windows show. What range each has is the job's business. */
public final class JobOptions {
    private static final String AUTOMATIC = "automatic";
    private static final String OWN_UNIT = "as in the file";

    private JobOptions() {}

    /** All of them. */
    public static List<Option.Group<Job>> groups() {
        List<Option<Job>> job = new ArrayList<>();
        job.add(Option.choice(
                "Task",
                "mesh fills the domain; surface stops at the triangles; extrude grows layers alone. "
                        + "The others have groups of their own below.",
                Job.Task.class,
                Job::task,
                (old, task) -> Records.with(old, "task", task)));
        reading().forEach(option -> job.add(option.in(Job::reading, Job::withReading)));
        domain().forEach(option -> job.add(option.in(Job::domain, Job::withDomain)));
        job.add(Option.text(
                "Outputs",
                "Files that every run writes, parted by semicolons. Their names start from the model's folder.",
                "none",
                old -> old.outputs().stream().map(file -> shortened(file, old)).collect(Collectors.joining("; ")),
                (old, text) -> old.withOutputs(Texts.list(text, ";").stream()
                        .map(old.input()::resolveSibling)
                        .toList())));
        Option<Layers> side = Option.choice(
                "Side",
                "Which way extrude marches: out of the solid, or into it.",
                Layers.Side.class,
                Layers::side,
                Layers::withSide);
        Option<Layers> isotropic = Option.yesOrNo(
                "Isotropic",
                "Whether each column goes on, after its layers, until its cells are isotropic.",
                Layers::isotropic,
                Layers::withIsotropic);
        Option<Layers> adapt = Option.yesOrNo(
                "Adapt front",
                "Whether to collapse and split edges between layers. It serves thick stacks, and " + "makes polyhedra.",
                Layers::adaptFront,
                Layers::withAdaptFront);
        Stream<Option.Group<Job>> common = Stream.of(
                new Option.Group<>("Job", job),
                new Option.Group<>(
                        "Sizes",
                        sizes().stream()
                                .map(option -> option.in(Job::sizes, Job::withSizes))
                                .toList()),
                new Option.Group<>(
                        "Layers",
                        Stream.concat(stack().stream(), Stream.of(side, isotropic, adapt))
                                .map(option -> option.in(Job::layers, Job::withLayers))
                                .toList()));
        return Stream.concat(common, MoreOptions.groups().stream()).toList();
    }

    /** A job whose first height follows from a flow. */
    public static Job withFlow(Job job, WallUnits flow) {
        return job.withLayers(Records.with(job.layers(), "firstHeight", OptionalDouble.empty())
                .withWallUnits(flow));
    }

    static String shortened(Path file, Job job) {
        Path folder = job.input().getParent();
        return (folder != null && file.startsWith(folder) ? folder.relativize(file) : file).toString();
    }

    private static List<Option<ReadOptions>> reading() {
        return List.of(
                new Option<>(
                        "Unit",
                        "The unit of the mesh, and of every length here.",
                        reading -> "",
                        Stream.concat(
                                        Stream.of(OWN_UNIT),
                                        LengthUnit.known().stream().map(LengthUnit::symbol))
                                .toList(),
                        reading -> reading.unit().map(LengthUnit::symbol).orElse(OWN_UNIT),
                        (reading, text) -> Records.with(
                                reading, "unit", Texts.optional(text.replace(OWN_UNIT, ""), LengthUnit::of))),
                Option.text(
                        "Scale",
                        "Multiplies lengths, for a file with no unit or a wrong one.",
                        "",
                        reading -> Texts.of(reading.scale()),
                        (reading, text) ->
                                reading.withScale(Texts.optionalNumber(text).orElse(1))));
    }

    private static List<Option<Domain>> domain() {
        return List.of(
                Option.text(
                        "Far field",
                        "For the flow round the solids: sphere:R, or box:x0,y0,z0,x1,y1,z1.",
                        "none: flow inside",
                        domain -> domain.farField().map(FarField::toString).orElse(""),
                        (domain, text) -> Records.with(domain, "farField", Texts.optional(text, FarField::parse))),
                Option.text(
                        "Symmetry",
                        "A plane such as y=0. Only one side of it is meshed.",
                        "none",
                        domain -> domain.symmetry().map(AxisPlane::toString).orElse(""),
                        (domain, text) -> Records.with(domain, "symmetry", Texts.optional(text, JobOptions::plane))));
    }

    private static AxisPlane plane(String text) {
        return AxisPlane.parse(text).orElseThrow(() -> new IllegalArgumentException("write a plane, such as y=0"));
    }

    private static List<Option<Sizes>> sizes() {
        return List.of(
                automatic("Size", "The length that edges aim for.", "size", Sizes::size),
                automatic(
                        "Min size",
                        "Curvature and small features make no edge shorter than this.",
                        "minSize",
                        Sizes::minSize),
                Option.text(
                        "Curvature",
                        "The number of edges round a full turn; 0 ignores curvature.",
                        "",
                        sizes -> String.valueOf(sizes.curvature()),
                        (sizes, text) -> sizes.withCurvature(Texts.wholeNumber(text, Sizes.AUTOMATIC.curvature()))),
                Option.text(
                        "Gradation",
                        "How much the size may grow from one edge to the next.",
                        "",
                        sizes -> Texts.of(sizes.gradation()),
                        (sizes, text) ->
                                sizes.withGradation(Texts.optionalNumber(text).orElse(Sizes.AUTOMATIC.gradation()))));
    }

    /** Those that a patch may have of its own too. */
    static List<Option<Layers>> stack() {
        return List.of(
                Option.text(
                        "Layers",
                        "The number of layers.",
                        "",
                        layers -> String.valueOf(layers.count()),
                        (layers, text) -> layers.withCount(Texts.wholeNumber(text, Layers.AUTOMATIC.count()))),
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
                automatic(
                        "Growth",
                        "Each layer's height over that of the one below, such as 1.2.",
                        "growth",
                        Layers::growth),
                automatic(
                        "Thickness",
                        "That of the whole stack. Give at most two of first height, growth and thickness.",
                        "distance",
                        Layers::distance),
                Option.choice(
                        "Spacing",
                        "geometric grows evenly; tanh grows most at the wall.",
                        Layers.Law.class,
                        Layers::law,
                        Layers::withLaw));
    }

    static <R extends Record> Option<R> automatic(
            String name, String help, String component, Function<R, OptionalDouble> getter) {
        return Option.text(
                name,
                help,
                AUTOMATIC,
                record -> Texts.of(getter.apply(record)),
                (record, text) -> Records.with(record, component, Texts.optionalNumber(text)));
    }
}
