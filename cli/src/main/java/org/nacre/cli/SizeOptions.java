package org.nacre.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.mesher.job.SizeSource;
import org.nacre.mesher.job.Sizes;
import picocli.CommandLine.Option;

/** The options behind {@link Sizes}. */
final class SizeOptions {
    @Option(
            names = "--size",
            paramLabel = "[PATCH=]H",
            order = 30,
            description = "Edge length, everywhere or on a patch; 'wall' means all walls. Repeatable. Default: "
                    + "1/50 of the walls' diagonal.")
    List<String> sizes = new ArrayList<>();

    @Option(
            names = "--min-size",
            paramLabel = "H",
            order = 31,
            description = "Floor for automatic refinement. Default: follows the size and each face.")
    @Nullable
    Double minSize;

    @Option(
            names = "--curvature",
            paramLabel = "N",
            order = 32,
            description = "Edges for a full turn; 0 is off. Default: ${DEFAULT-VALUE}.")
    int curvature = Sizes.AUTOMATIC.curvature();

    @Option(
            names = "--gradation",
            paramLabel = "G",
            order = 33,
            description = "Growth of the size from edge to edge. Default: ${DEFAULT-VALUE}.")
    double gradation = Sizes.AUTOMATIC.gradation();

    @Option(
            names = "--deviation",
            paramLabel = "D",
            order = 34,
            description = "How far a triangle may lie from the surface.")
    @Nullable
    Double deviation;

    @Option(
            names = "--proximity",
            paramLabel = "N",
            order = 35,
            description = "Edges that should fit in a thin wall or a gap; 0 is off. Default: ${DEFAULT-VALUE}.")
    double proximity = Sizes.AUTOMATIC.proximity();

    @Option(
            names = "--anisotropy",
            paramLabel = "R",
            order = 36,
            description = "Stretch triangles up to R times along leading edges and fillets. Default: 1.")
    double anisotropy = Sizes.AUTOMATIC.anisotropy();

    @Option(
            names = "--refine",
            paramLabel = "SHAPE=H",
            order = 37,
            description = "A size in a box:x0,y0,z0,x1,y1,z1 or a sphere:x,y,z,r, or at a point:, line: or "
                    + "triangle:. Repeatable.")
    List<String> sources = new ArrayList<>();

    @Option(
            names = "--background",
            paramLabel = "MESH",
            order = 38,
            description = "Tetrahedra with the field 'size' at their vertices.")
    @Nullable
    Path background;

    Sizes sizes() {
        Sizes result = Sizes.AUTOMATIC
                .withCurvature(curvature)
                .withGradation(gradation)
                .withProximity(proximity)
                .withAnisotropy(anisotropy)
                .withSources(sources.stream().map(SizeSource::parse).toList());
        result = deviation == null ? result : result.withDeviation(deviation);
        result = background == null ? result : result.withBackground(background);
        for (String text : sizes) {
            int equals = text.lastIndexOf('=');
            double size = Numbers.parse("--size", text.substring(equals + 1));
            result = equals < 0 ? result.withSize(size) : result.withSize(text.substring(0, equals), size);
        }
        return minSize == null ? result : result.withMinSize(minSize);
    }
}
