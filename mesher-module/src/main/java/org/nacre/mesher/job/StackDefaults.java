package org.nacre.mesher.job;

import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.mesher.layers.Spacing;
import org.nacre.mesher.layers.Stacks;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;

/** Fills in the heights of layers that a job leaves to the surface mesh. */
final class StackDefaults {
    private static final double GROWTH = 1.2;
    private static final double LAST_HEIGHT_PER_EDGE = 0.3;

    private StackDefaults() {}

    /** The stacks on a surface, whose vertices may slide if the job has made it. */
    static Stacks stacks(Layers layers, Mesh surface, boolean isOurs) {
        Map<String, Spacing> own = new TreeMap<>();
        layers.patches().forEach((name, stack) -> {
            Require.that(
                    surface.patches().contains(new Patch(name, Patch.Kind.WALL)),
                    "a stack is given for '" + name + "', but no wall has that name");
            Require.that(
                    stack.count() > 0,
                    "the wall '" + name + "' needs at least one layer; make it an open patch to have none");
            own.put(name, spacing(stack, surface));
        });
        Set<Stacks.Choice> choices = EnumSet.noneOf(Stacks.Choice.class);
        if (layers.adaptFront()) {
            choices.add(Stacks.Choice.ADAPT_FRONT);
        }
        if (layers.isotropic()) {
            choices.add(Stacks.Choice.GROW_TO_ISOTROPY);
        }
        if (isOurs) {
            choices.add(Stacks.Choice.SLIDE_FEET);
        }
        return new Stacks(spacing(layers, surface), own, choices);
    }

    private static Spacing spacing(Layers layers, Mesh surface) {
        int count = layers.count();
        double growth = layers.growth().orElse(GROWTH);
        Spacing unit = Spacing.geometric(count, 1, growth);
        OptionalDouble given = layers.wallUnits()
                .map(flow -> OptionalDouble.of(flow.firstHeight(surface.unit().orElse(LengthUnit.METRE))))
                .orElse(layers.firstHeight());
        double first = given.orElseGet(() -> layers.distance().isPresent()
                ? layers.distance().getAsDouble() / unit.total()
                : LAST_HEIGHT_PER_EDGE * medianWallEdge(surface) / unit.height(count - 1));
        double total = layers.distance().orElse(first * unit.total());
        Require.that(
                first > 0 && total < 1e6 * surface.box().diagonal(),
                count + " layers with a growth of " + Figures.text(growth)
                        + " make a stack out of all proportion to the model");
        if (count == 1) {
            Require.that(total == first, "with one layer, the distance must equal the first height");
            return Spacing.geometric(1, first, 1);
        }
        if (layers.law() == Layers.Law.TANH) {
            Require.that(
                    first * count <= total * (1 + 1e-12),
                    "with tanh spacing, the first height may not exceed the mean height");
            return Spacing.tanh(count, first, total);
        }
        Require.that(total > first, "the distance must exceed the first height");
        return layers.distance().isPresent()
                ? Spacing.geometricWithin(count, first, total)
                : Spacing.geometric(count, first, growth);
    }

    private static double medianWallEdge(Mesh surface) {
        double[] lengths = IntStream.range(0, surface.faceCount())
                .filter(f -> Faces.kind(surface, f) == Patch.Kind.WALL)
                .mapToDouble(
                        f -> surface.point(surface.faceVertex(f, 0)).distance(surface.point(surface.faceVertex(f, 1))))
                .sorted()
                .toArray();
        return lengths[lengths.length / 2];
    }
}
