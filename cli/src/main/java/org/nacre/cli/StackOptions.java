package org.nacre.cli;

import org.jspecify.annotations.Nullable;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.WallUnits;
import picocli.CommandLine.Option;

/** The options that give the heights of {@link Layers}, whether they are extruded or marched. */
final class StackOptions {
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

    @Option(
            names = "--y-plus",
            paramLabel = "Y",
            order = 50,
            description = "y+ at the top of the first layer, in place of its height. Needs the next three.")
    @Nullable
    Double yPlus;

    @Option(names = "--speed", paramLabel = "U", order = 51, description = "Speed of the flow, in m/s.")
    @Nullable
    Double speed;

    @Option(
            names = "--length",
            paramLabel = "L",
            order = 52,
            description = "Length of the wall along the flow, in the output's unit.")
    @Nullable
    Double length;

    @Option(
            names = "--viscosity",
            paramLabel = "NU",
            order = 53,
            description = "Kinematic viscosity, in m^2/s. Air has 1.5e-5 and water 1e-6.")
    @Nullable
    Double viscosity;

    Layers layers() {
        Layers layers = Layers.AUTOMATIC.withCount(count).withLaw(law);
        layers = firstHeight == null ? layers : layers.withFirstHeight(firstHeight);
        layers = growth == null ? layers : layers.withGrowth(growth);
        if (yPlus != null && speed != null && length != null && viscosity != null) {
            layers = layers.withWallUnits(new WallUnits(yPlus, speed, length, viscosity));
        } else if (yPlus != null || speed != null || length != null || viscosity != null) {
            throw new IllegalArgumentException(
                    "--y-plus, --speed, --length and --viscosity go together; give all four");
        }
        return distance == null ? layers : layers.withDistance(distance);
    }
}
