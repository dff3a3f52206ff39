package org.nacre.viewer.study;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.kernel.FarField;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.job.Facets;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.PeriodicRule;

/** The options for reading a model, and for the domain round it. */
final class ModelOptions {
    private static final String OWN_UNIT = "as in the file";

    private ModelOptions() {}

    static List<Option<Job>> unit() {
        List<Option<ReadOptions>> options = List.of(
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
                Option.number(
                        "Scale",
                        "Multiplies lengths, for a file with no unit or a wrong one.",
                        ReadOptions.DEFAULTS,
                        ReadOptions::scale,
                        ReadOptions::withScale));
        return Option.in(options, Job::reading, Job::withReading);
    }

    static List<Option<Job>> reading() {
        List<Option<ReadOptions>> options = List.of(
                Option.optionalNumber(
                        "Sew",
                        "The widest gap between faces that is closed; 0 for none.",
                        "automatic",
                        "sewing",
                        ReadOptions::sewing),
                Option.number(
                        "Read timeout",
                        "The seconds after which the reading of CAD is given up.",
                        ReadOptions.DEFAULTS,
                        reading -> reading.timeLimit().toMillis() / 1e3,
                        (reading, seconds) -> reading.withTimeLimit(Duration.ofMillis(Math.round(seconds * 1e3)))));
        return Option.in(options, Job::reading, Job::withReading);
    }

    static List<Option<Job>> farField() {
        return List.of(Option.text(
                "Far field",
                "For the flow round the solids: sphere:R, or box:x0,y0,z0,x1,y1,z1.",
                "none: flow inside",
                job -> job.domain().farField().map(FarField::toString).orElse(""),
                (job, text) ->
                        job.withDomain(Records.with(job.domain(), "farField", Texts.optional(text, FarField::parse)))));
    }

    static List<Option<Job>> symmetry() {
        return List.of(Option.text(
                "Symmetry",
                "A plane such as y=0. Only one side of it is meshed.",
                "none",
                job -> job.domain().symmetry().map(AxisPlane::toString).orElse(""),
                (job, text) -> job.withDomain(
                        Records.with(job.domain(), "symmetry", Texts.optional(text, ModelOptions::plane)))));
    }

    static List<Option<Job>> periodic() {
        return List.of(Option.list(
                "Periodic",
                "Pairs of patches, or of a grid's sides: left,right for a shift, or left,right:z for a turn.",
                "none",
                Job::periodic,
                rule -> rule.first() + "," + rule.second()
                        + (rule.axis().length() == 0
                                ? ""
                                : ":" + Texts.of(rule.origin()) + "," + Texts.of(rule.axis())),
                PeriodicRule::parse,
                Job::withPeriodic));
    }

    static List<Option<Job>> facets() {
        List<Option<Facets>> options = List.of(
                new Option<>(
                        "Remesh",
                        "Whether the facets are geometry to be meshed anew, or the mesh itself.",
                        facets -> "",
                        List.of("automatic", "yes", "no"),
                        facets -> facets.remesh()
                                .map(remesh -> remesh ? "yes" : "no")
                                .orElse("automatic"),
                        (facets, text) -> text.equals("automatic")
                                ? Records.with(facets, "remesh", Optional.empty())
                                : facets.withRemesh(text.equals("yes"))),
                Option.yesOrNo(
                        "Cap", "Whether to close each opening with an open patch.", Facets::cap, Facets::withCap),
                Option.number(
                        "Sharp angle",
                        "An edge stays where its facets bend by more degrees than this.",
                        Facets.AUTOMATIC,
                        Facets::sharpAngle,
                        Facets::withSharpAngle));
        return Option.in(options, Job::facets, Job::withFacets);
    }

    private static AxisPlane plane(String text) {
        return AxisPlane.parse(text).orElseThrow(() -> new IllegalArgumentException("write a plane, such as y=0"));
    }
}
