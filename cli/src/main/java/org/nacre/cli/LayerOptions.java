package org.nacre.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.nacre.mesher.job.Layers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options behind {@link Layers} where they are extruded: the stack, and what only those layers can do. */
final class LayerOptions {
    @Mixin
    StackOptions stack = new StackOptions();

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
        Layers layers = stack.layers().withIsotropic(isotropic).withAdaptFront(adaptFront);
        for (String text : stacks) {
            int equals = text.lastIndexOf('=');
            if (equals < 0) {
                throw new IllegalArgumentException("'" + text + "' in --stack is not of the form PATCH=H[,R[,N]]");
            }
            layers = layers.withPatch(text.substring(0, equals), own(text.substring(equals + 1), layers));
        }
        return layers;
    }

    /** The stack of {@code H[,R[,N]]}, which takes what it leaves out from that of the other walls. */
    private static Layers own(String list, Layers others) {
        double[] numbers = Numbers.parseList("--stack", list, Math.min(3, list.split(",", -1).length));
        if (numbers.length == 3 && numbers[2] != (int) numbers[2]) {
            throw new IllegalArgumentException("the number of layers in '" + list + "' of --stack is not whole");
        }
        Layers own = Layers.AUTOMATIC
                .withCount(numbers.length == 3 ? (int) numbers[2] : others.count())
                .withLaw(others.law())
                .withFirstHeight(numbers[0]);
        OptionalDouble growth = numbers.length > 1 ? OptionalDouble.of(numbers[1]) : others.growth();
        return growth.isPresent() ? own.withGrowth(growth.getAsDouble()) : own;
    }
}
