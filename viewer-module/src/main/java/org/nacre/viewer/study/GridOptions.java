package org.nacre.viewer.study;

import java.util.List;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.job.Gridding;
import org.nacre.mesher.job.Job;

/** The options for structured grids on CAD faces. */
final class GridOptions {
    private GridOptions() {}

    static Option.Group<Job> group() {
        return new Option.Group<>(
                "Grid",
                options().stream()
                        .map(option -> option.in(Job::gridding, Job::withGridding))
                        .toList());
    }

    private static List<Option<Gridding>> options() {
        return List.of(
                Option.text(
                        "Grid faces",
                        "Numbers, ranges, names and planes. In surface, extrude and mesh, they get quadrilaterals.",
                        "none",
                        grid -> String.join(", ", grid.faces()),
                        (grid, text) -> grid.withFaces(Texts.list(text, ","))),
                Option.text(
                        "Grid points",
                        "Along i and j, such as 65x33.",
                        "",
                        grid -> grid.points().toString(),
                        (grid, text) -> grid.withPoints(
                                Texts.optional(text, Gridding.Points::parse).orElse(Gridding.AUTOMATIC.points()))),
                Option.text(
                        "Corners",
                        "Four points x,y,z in order round the face, parted by semicolons.",
                        "automatic",
                        grid -> MoreOptions.joined(
                                grid.corners(),
                                at -> Texts.of(at.x()) + "," + Texts.of(at.y()) + "," + Texts.of(at.z())),
                        (grid, text) -> grid.withCorners(Texts.list(text, ";").stream()
                                .map(GridOptions::point)
                                .toList())),
                Option.text(
                        "Clusters",
                        "Spacings at sides or between them, parted by semicolons: jmin=0.001; i:0.3=0.01.",
                        "none",
                        grid -> MoreOptions.joined(grid.clusters(), Gridding.Cluster::toString),
                        (grid, text) -> grid.withClusters(Texts.list(text, ";").stream()
                                .map(Gridding.Cluster::parse)
                                .toList())),
                Option.text(
                        "Curvature weight",
                        "Of an edge's turning against its length; 0 is off.",
                        "",
                        grid -> Texts.of(grid.curvatureWeight()),
                        (grid, text) -> grid.withCurvatureWeight(
                                Texts.optionalNumber(text).orElse(Gridding.AUTOMATIC.curvatureWeight()))),
                Option.choice(
                        "Grid method",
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
    }

    private static Vec3 point(String text) {
        double[] numbers =
                Texts.list(text, ",").stream().mapToDouble(Texts::number).toArray();
        if (numbers.length != 3) {
            throw new IllegalArgumentException("write a corner as x,y,z");
        }
        return Vec3.at(numbers, 0);
    }
}
