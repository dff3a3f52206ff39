package org.nacre.viewer.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.job.Facets;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.PeriodicRule;
import org.nacre.mesher.job.SizeSource;
import org.nacre.mesher.job.Sizes;

/** The options that most jobs leave alone, and that so come last in the sheet. */
final class MoreOptions {
    private MoreOptions() {}

    static List<Option.Group<Job>> groups() {
        return List.of(
                new Option.Group<>(
                        "Refinement",
                        refinement().stream()
                                .map(option -> option.in(Job::sizes, Job::withSizes))
                                .toList()),
                new Option.Group<>("CAD", cad()),
                new Option.Group<>(
                        "STL and OBJ",
                        facets().stream()
                                .map(option -> option.in(Job::facets, Job::withFacets))
                                .toList()),
                GridOptions.group(),
                MarchOptions.group(),
                AdaptOptions.group(),
                RedistributeOptions.group());
    }

    private static List<Option<Sizes>> refinement() {
        return List.of(
                Option.text(
                        "Sources",
                        "Parted by semicolons, such as sphere:x,y,z,r=H or box:x0,y0,z0,x1,y1,z1=H.",
                        "none",
                        sizes -> joined(sizes.sources(), SizeSource::toString),
                        (sizes, text) -> sizes.withSources(Texts.list(text, ";").stream()
                                .map(SizeSource::parse)
                                .toList())),
                JobOptions.automatic(
                        "Deviation", "How far a triangle may lie from the surface.", "deviation", Sizes::deviation),
                Option.text(
                        "Proximity",
                        "How many edges should fit in a thin wall or a narrow gap; 0 ignores them.",
                        "",
                        sizes -> Texts.of(sizes.proximity()),
                        (sizes, text) ->
                                sizes.withProximity(Texts.optionalNumber(text).orElse(Sizes.AUTOMATIC.proximity()))),
                Option.text(
                        "Anisotropy",
                        "How many times longer than wide a triangle may be.",
                        "",
                        sizes -> Texts.of(sizes.anisotropy()),
                        (sizes, text) ->
                                sizes.withAnisotropy(Texts.optionalNumber(text).orElse(Sizes.AUTOMATIC.anisotropy()))));
    }

    private static List<Option<Job>> cad() {
        return List.of(
                JobOptions.automatic(
                                "Sewing",
                                "The widest gap between faces that is closed; 0 for none.",
                                "sewing",
                                ReadOptions::sewing)
                        .in(Job::reading, Job::withReading),
                Option.text(
                        "Periodic",
                        "Pairs of patches, parted by semicolons: left,right for a shift, or left,right:z for a turn.",
                        "none",
                        job -> joined(job.periodic(), MoreOptions::text),
                        (job, text) -> job.withPeriodic(Texts.list(text, ";").stream()
                                .map(PeriodicRule::parse)
                                .toList())));
    }

    private static List<Option<Facets>> facets() {
        return List.of(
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
                Option.text(
                        "Sharp angle",
                        "An edge stays where its facets bend by more degrees than this.",
                        "",
                        facets -> Texts.of(facets.sharpAngle()),
                        (facets, text) -> facets.withSharpAngle(
                                Texts.optionalNumber(text).orElse(Facets.AUTOMATIC.sharpAngle()))));
    }

    private static String text(PeriodicRule rule) {
        String axis = Stream.of(rule.origin(), rule.axis())
                .flatMap(v -> Stream.of(v.x(), v.y(), v.z()))
                .map(Texts::of)
                .collect(Collectors.joining(","));
        return rule.first() + "," + rule.second() + (rule.axis().length() == 0 ? "" : ":" + axis);
    }

    static <T> String joined(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining("; "));
    }
}
