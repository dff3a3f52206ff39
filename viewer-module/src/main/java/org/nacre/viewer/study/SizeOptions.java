package org.nacre.viewer.study;

import java.util.ArrayList;
import java.util.List;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.SizeSource;
import org.nacre.mesher.job.Sizes;

/** The options for the sizes of triangles and tetrahedra. */
final class SizeOptions {
    private static final Sizes DEFAULTS = Sizes.AUTOMATIC;

    private SizeOptions() {}

    static List<Option<Job>> common() {
        List<Option<Sizes>> options = List.of(
                Option.optionalNumber("Size", "The length that edges aim for.", "automatic", "size", Sizes::size),
                Option.optionalNumber(
                        "Min size",
                        "Curvature and small features make no edge shorter than this.",
                        "automatic",
                        "minSize",
                        Sizes::minSize),
                Option.wholeNumber(
                        "Curvature",
                        "The number of edges round a full turn; 0 ignores curvature.",
                        DEFAULTS,
                        Sizes::curvature,
                        Sizes::withCurvature),
                Option.number(
                        "Gradation",
                        "How much the size may grow from one edge to the next.",
                        DEFAULTS,
                        Sizes::gradation,
                        Sizes::withGradation));
        return Option.in(options, Job::sizes, Job::withSizes);
    }

    static List<Option<Job>> refinement() {
        List<Option<Sizes>> options = List.of(
                Option.list(
                        "Refine",
                        "Sizes in parts of space, such as sphere:x,y,z,r=H or box:x0,y0,z0,x1,y1,z1=H.",
                        "none",
                        Sizes::sources,
                        SizeSource::toString,
                        SizeSource::parse,
                        Sizes::withSources),
                Option.optionalNumber(
                        "Deviation",
                        "How far a triangle may lie from the surface.",
                        "any",
                        "deviation",
                        Sizes::deviation),
                Option.number(
                        "Proximity",
                        "How many edges should fit in a thin wall or a narrow gap; 0 ignores them.",
                        DEFAULTS,
                        Sizes::proximity,
                        Sizes::withProximity),
                Option.number(
                        "Anisotropy",
                        "How many times longer than wide a triangle may be.",
                        DEFAULTS,
                        Sizes::anisotropy,
                        Sizes::withAnisotropy));
        List<Option<Job>> all = new ArrayList<>(Option.in(options, Job::sizes, Job::withSizes));
        all.add(FileOptions.one(
                "Background",
                "Tetrahedra with the field 'size' at their vertices.",
                "none",
                job -> job.sizes().background(),
                (job, file) -> job.withSizes(Records.with(job.sizes(), "background", file))));
        return all;
    }
}
