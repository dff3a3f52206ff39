package org.nacre.cli;

import org.jspecify.annotations.Nullable;
import org.nacre.mesher.job.Layers;
import picocli.CommandLine.Option;

/** The options behind {@link Layers}. */
final class LayerOptions {
    @Option(
            names = "--layers",
            paramLabel = "N",
            order = 40,
            description = "Number of layers. Default: ${DEFAULT-VALUE}.")
    int count = Layers.AUTOMATIC.count();

    @Option(
            names = "--first-height",
            paramLabel = "H",
            order = 41,
            description = "Height of the first layer, along the wall's normal. Default: follows the wall's edges.")
    @Nullable
    Double firstHeight;

    @Option(
            names = "--growth",
            paramLabel = "R",
            order = 42,
            description = "Growth of the height from layer to layer. Default: 1.2.")
    @Nullable
    Double growth;

    @Option(
            names = "--distance",
            paramLabel = "D",
            order = 43,
            description = "Thickness of the stack, in place of the first height or the growth.")
    @Nullable
    Double distance;

    @Option(names = "--spacing", paramLabel = "LAW", order = 44, description = "geometric (default) or tanh.")
    Layers.Law law = Layers.AUTOMATIC.law();

    Layers layers() {
        Layers layers = Layers.AUTOMATIC.withCount(count).withLaw(law);
        layers = firstHeight == null ? layers : layers.withFirstHeight(firstHeight);
        layers = growth == null ? layers : layers.withGrowth(growth);
        return distance == null ? layers : layers.withDistance(distance);
    }
}
