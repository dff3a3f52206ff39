package org.nacre.cli;

import java.util.ArrayList;
import java.util.List;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.job.Gridding;
import picocli.CommandLine.Option;

/** The options behind {@link Gridding}, but for its points. */
final class GriddingOptions {
    @Option(
            names = "--face",
            paramLabel = "FACES",
            split = ",",
            order = 20,
            description = "The CAD faces: numbers, ranges, names in the file and planes. Each becomes a block.")
    List<String> faces = new ArrayList<>();

    @Option(
            names = "--corner",
            paramLabel = "X,Y,Z",
            order = 22,
            description = "Give four, in order round the face from (imin, jmin) to (imax, jmin). Default: they "
                    + "are found.")
    List<String> corners = new ArrayList<>();

    @Option(
            names = "--cluster",
            paramLabel = "PLACE=H",
            order = 23,
            description = "The spacing at imin, imax, jmin or jmax, or at a share of the way, as in i:0.3=0.01."
                    + " Repeatable.")
    List<String> clusters = new ArrayList<>();

    @Option(
            names = "--curvature-weight",
            paramLabel = "W",
            order = 24,
            description = "Weight of an edge's turning against its length; 0 is off. Default: ${DEFAULT-VALUE}.")
    double curvature = Gridding.AUTOMATIC.curvatureWeight();

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            order = 25,
            description = "linear, hermite or elliptic (default).")
    Gridding.Method method = Gridding.AUTOMATIC.method();

    @Option(
            names = "--control",
            paramLabel = "SOURCE",
            order = 26,
            description = "The elliptic control functions: algebraic (default), boundary or none.")
    Gridding.Control control = Gridding.AUTOMATIC.control();

    @Option(
            names = "--orthogonality",
            paramLabel = "KIND",
            order = 27,
            description = "At the sides: none (default), neumann (their points slide) or dirichlet (they stay).")
    Gridding.Orthogonality orthogonality = Gridding.AUTOMATIC.orthogonality();

    Gridding gridding(Gridding.Points points) {
        return Gridding.AUTOMATIC
                .withFaces(faces)
                .withPoints(points)
                .withCorners(corners.stream()
                        .map(text -> Vec3.at(Numbers.parseList("--corner", text, 3), 0))
                        .toList())
                .withCurvatureWeight(curvature)
                .withClusters(clusters.stream().map(Gridding.Cluster::parse).toList())
                .withMethod(method)
                .withControl(control)
                .withOrthogonality(orthogonality);
    }
}
