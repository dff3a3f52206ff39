package org.nacre.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.WallUnits;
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

    @Option(
            names = "--stack",
            paramLabel = "PATCH=H[,R[,N]]",
            order = 47,
            description = "Another first height, growth and number of layers on one wall. Repeatable.")
    List<String> stacks = new ArrayList<>();

    @Option(
            names = "--isotropic",
            order = 48,
            description = "After its layers, let each column go on until its cells are isotropic.")
    boolean isotropic;

    @Option(
            names = "--adapt-front",
            order = 49,
            description = "Collapse and split the front's edges between layers, for thick stacks. Makes polyhedra.")
    boolean adaptFront;

    Layers layers() {
        Layers layers = general().withIsotropic(isotropic).withAdaptFront(adaptFront);
        for (String text : stacks) {
            int equals = text.lastIndexOf('=');
            if (equals < 0) {
                throw new IllegalArgumentException("'" + text + "' in --stack is not of the form PATCH=H[,R[,N]]");
            }
            String list = text.substring(equals + 1);
            double[] numbers = Numbers.parseList("--stack", list, Math.min(3, list.split(",", -1).length));
            if (numbers.length == 3 && numbers[2] != (int) numbers[2]) {
                throw new IllegalArgumentException("the number of layers in --stack " + text + " is not whole");
            }
            Layers own = Layers.AUTOMATIC
                    .withCount(numbers.length == 3 ? (int) numbers[2] : count)
                    .withLaw(law)
                    .withFirstHeight(numbers[0]);
            layers = layers.withPatch(
                    text.substring(0, equals),
                    numbers.length > 1 ? own.withGrowth(numbers[1]) : growth == null ? own : own.withGrowth(growth));
        }
        return layers;
    }

    private Layers general() {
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
