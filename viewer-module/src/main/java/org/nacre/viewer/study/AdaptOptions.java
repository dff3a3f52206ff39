package org.nacre.viewer.study;

import java.util.List;
import java.util.stream.Stream;
import org.nacre.mesher.job.Adaptation;
import org.nacre.mesher.job.FieldSource;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.TimeWindow;

/** The options for adaptation. */
final class AdaptOptions {
    private static final Adaptation DEFAULTS = Adaptation.AUTOMATIC;
    private static final String AUTOMATIC = "automatic";

    private AdaptOptions() {}

    /** What to adapt to. */
    static List<Option<Job>> metric() {
        return Stream.concat(files().stream(), Option.in(sizes(), Job::adaptation, Job::withAdaptation).stream())
                .toList();
    }

    static List<Option<Job>> boundary() {
        Option<Job> cad = FileOptions.one(
                "CAD",
                "The BREP, IGES or STEP file that the boundary stays on.",
                "none: the mesh's own shape",
                job -> job.adaptation().cad(),
                (job, file) -> job.withAdaptation(file.map(job.adaptation()::withCad)
                        .orElse(job.adaptation().without("cad"))));
        return Stream.concat(Stream.of(cad), Option.in(shape(), Job::adaptation, Job::withAdaptation).stream())
                .toList();
    }

    private static List<Option<Job>> files() {
        return List.of(
                FileOptions.several(
                        "Metrics",
                        "Tensors or sizes at vertices or cells, each as FILE, NAME or FILE:NAME.",
                        job -> job.adaptation().metrics(),
                        FieldSource::text,
                        FieldSource::parse,
                        (job, sources) -> job.withAdaptation(job.adaptation().withMetrics(sources))),
                FileOptions.several(
                        "Fields",
                        "Fields whose error is to be least, each as FILE, NAME or FILE:NAME.",
                        job -> job.adaptation().fields(),
                        FieldSource::text,
                        FieldSource::parse,
                        (job, sources) -> job.withAdaptation(job.adaptation().withFields(sources))),
                FileOptions.several(
                        "Solutions",
                        "Files or OpenFOAM time folders whose fields are carried over.",
                        job -> job.adaptation().solutions(),
                        (job, files) -> job.withAdaptation(job.adaptation().withSolutions(files))),
                FileOptions.several(
                        "Windows",
                        "The snapshots of each time window of an unsteady run, as [MESH=]FILE,FILE.",
                        job -> job.adaptation().windows(),
                        TimeWindow::text,
                        TimeWindow::parse,
                        (job, windows) -> job.withAdaptation(job.adaptation().withWindows(windows))));
    }

    private static List<Option<Adaptation>> sizes() {
        return List.of(
                Option.wholeNumber(
                        "Adapt window",
                        "The time window, from 1, that this mesh is for.",
                        DEFAULTS,
                        Adaptation::window,
                        Adaptation::withWindow),
                Option.optionalNumber(
                        "Complexity",
                        "About an eleventh of the number of tetrahedra wanted.",
                        AUTOMATIC,
                        "complexity",
                        Adaptation::complexity,
                        Adaptation::withComplexity),
                Option.number(
                        "Norm",
                        "That of the error. A higher one favours shocks over smooth flow.",
                        DEFAULTS,
                        Adaptation::norm,
                        Adaptation::withNorm),
                Option.choice(
                        "Recovery",
                        "projection smooths the Hessian; fit is exact for a quadratic field.",
                        Adaptation.Recovery.class,
                        Adaptation::recovery,
                        Adaptation::withRecovery),
                Option.optionalNumber(
                        "Min size",
                        "The metric asks for no shorter edge.",
                        AUTOMATIC,
                        "min-size",
                        Adaptation::minSize,
                        Adaptation::withMinSize),
                Option.optionalNumber(
                        "Max size",
                        "The metric asks for no longer edge.",
                        AUTOMATIC,
                        "max-size",
                        Adaptation::maxSize,
                        Adaptation::withMaxSize),
                Option.optionalNumber(
                        "Max aspect",
                        "The most that one size may be over another at a point.",
                        AUTOMATIC,
                        "max-aspect",
                        Adaptation::maxAspect,
                        Adaptation::withMaxAspect),
                Option.optionalNumber(
                        "Gradation",
                        "How much a size may grow over one edge.",
                        AUTOMATIC,
                        "gradation",
                        Adaptation::gradation,
                        Adaptation::withGradation));
    }

    private static List<Option<Adaptation>> shape() {
        return List.of(
                Option.number(
                        "Sharp angle",
                        "Off the CAD, an edge stays where its triangles bend by more degrees.",
                        DEFAULTS,
                        Adaptation::sharpAngle,
                        Adaptation::withSharpAngle),
                Option.wholeNumber(
                        "Curvature",
                        "Curves are coarsened to no fewer edges for a full turn; 0 is off.",
                        DEFAULTS,
                        Adaptation::curvature,
                        Adaptation::withCurvature),
                Option.list(
                        "Keep",
                        "The patches whose faces stay as they are.",
                        "none",
                        Adaptation::kept,
                        name -> name,
                        name -> name,
                        Adaptation::withKept),
                Option.optionalNumber(
                        "Deviation",
                        "How far curved walls may lie from their shape.",
                        "any",
                        "deviation",
                        Adaptation::deviation,
                        Adaptation::withDeviation),
                Option.optionalNumber(
                        "First height",
                        "That of the tetrahedra on walls.",
                        "none",
                        "first-height",
                        Adaptation::firstHeight,
                        Adaptation::withFirstHeight),
                Option.number(
                        "Growth",
                        "How much that height grows from cell to cell.",
                        DEFAULTS,
                        Adaptation::growth,
                        Adaptation::withGrowth),
                Option.list(
                        "Walls",
                        "The patches that the deviation and the height are for.",
                        "all walls",
                        Adaptation::walls,
                        name -> name,
                        name -> name,
                        Adaptation::withWalls));
    }
}
