package org.nacre.viewer.study;

import java.util.List;
import org.nacre.mesher.job.Gridding;
import org.nacre.mesher.job.Job;

/** The options for structured grids on CAD faces. */
final class GridOptions {
    private GridOptions() {}

    static List<Option<Job>> faces() {
        return List.of(Option.text(
                "Faces",
                "The CAD faces that get structured quadrilaterals: numbers, ranges, names and planes.",
                "none",
                job -> String.join(", ", job.gridding().faces()),
                (job, text) -> job.withGridding(job.gridding().withFaces(Texts.list(text, ",")))));
    }

    static List<Option<Job>> points() {
        List<Option<Gridding>> options = List.of(
                Option.text(
                        "Points",
                        "Along i and j of a CAD face, such as 65x33.",
                        "",
                        grid -> grid.points().toString(),
                        (grid, text) -> grid.withPoints(
                                Texts.optional(text, Gridding.Points::parse).orElse(Gridding.AUTOMATIC.points()))),
                Option.list(
                        "Corners",
                        "Four points x,y,z in order round the face.",
                        "automatic",
                        Gridding::corners,
                        Texts::of,
                        Texts::point,
                        Gridding::withCorners),
                Option.list(
                        "Clusters",
                        "Spacings at sides or between them, such as jmin=0.001 or i:0.3=0.01.",
                        "none",
                        Gridding::clusters,
                        Gridding.Cluster::toString,
                        Gridding.Cluster::parse,
                        Gridding::withClusters),
                Option.number(
                        "Curvature weight",
                        "Of an edge's turning against its length; 0 is off.",
                        Gridding.AUTOMATIC,
                        Gridding::curvatureWeight,
                        Gridding::withCurvatureWeight),
                Option.choice(
                        "Method",
                        "How the inner points are found.",
                        Gridding.Method.class,
                        Gridding::method,
                        Gridding::withMethod),
                Option.choice(
                        "Control",
                        "Where the elliptic method's control functions come from.",
                        Gridding.Control.class,
                        Gridding::control,
                        Gridding::withControl),
                Option.choice(
                        "Orthogonality",
                        "At the sides: with neumann their points slide, and with dirichlet they stay.",
                        Gridding.Orthogonality.class,
                        Gridding::orthogonality,
                        Gridding::withOrthogonality));
        return Option.in(options, Job::gridding, Job::withGridding);
    }
}
