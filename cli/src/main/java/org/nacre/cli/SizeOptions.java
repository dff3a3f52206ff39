package org.nacre.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

    Sizes sizes() {
        Sizes result = Sizes.AUTOMATIC.withCurvature(curvature).withGradation(gradation);
        for (String text : sizes) {
            int equals = text.lastIndexOf('=');
            double size = Numbers.parse("--size", text.substring(equals + 1));
            result = equals < 0 ? result.withSize(size) : result.withSize(text.substring(0, equals), size);
        }
        return minSize == null ? result : result.withMinSize(minSize);
    }
}
