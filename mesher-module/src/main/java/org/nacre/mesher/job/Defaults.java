package org.nacre.mesher.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Box;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.layers.Spacing;
import org.nacre.mesher.layers.Stacks;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Tolerances;
import org.nacre.mesher.sizing.SizeRule;

/** Fills in the options that a job leaves to the model. */
final class Defaults {
    private static final double SIZES_PER_DIAGONAL = 50;
    private static final double SIZES_PER_FAR_FIELD = 25;
    static final double FLOORS_PER_SIZE = 10;
    private static final double FLOORS_PER_FACE = 200;
    private static final double GROWTH = 1.2;
    private static final double LAST_HEIGHT_PER_EDGE = 0.3;

    private Defaults() {}

    /** The rule for each part of a model. */
    static List<SizeRule> sizeRules(Sizes sizes, List<Part> parts) {
        List<String> names = parts.stream()
                .map(Part::patch)
                .filter(patch -> !patch.equals(SideRules.BETWEEN))
                .map(Patch::name)
                .distinct()
                .toList();
        for (String name : sizes.patchSizes().keySet()) {
            Require.that(
                    name.equals("wall") || names.contains(name),
                    "a size is given for '" + name + "', but the patches are " + String.join(", ", names));
        }
        double general = largestSize(sizes, parts);
        double onWalls =
                sizes.patchSizes().getOrDefault("wall", sizes.size().orElse(wallDiagonal(parts) / SIZES_PER_DIAGONAL));
        double turn = sizes.curvature() == 0 ? Double.POSITIVE_INFINITY : 2 * Math.PI / sizes.curvature();
        double least = new Tolerances(diagonal(parts)).leastSize();
        List<SizeRule> rules = new ArrayList<>();
        for (Part part : parts) {
            double size = sizes.patchSizes()
                    .getOrDefault(part.patch().name(), part.patch().kind() == Patch.Kind.WALL ? onWalls : general);
            double floor = Math.min(size / FLOORS_PER_SIZE, part.box().diagonal() / FLOORS_PER_FACE);
            rules.add(new SizeRule(
                    size,
                    Math.min(size, sizes.minSize().orElse(Math.max(least, floor))),
                    turn,
                    sizes.deviation().orElse(Double.POSITIVE_INFINITY)));
        }
        return rules;
    }

    /** The size away from the walls. */
    static double largestSize(Sizes sizes, List<Part> parts) {
        double walls = wallDiagonal(parts);
        return sizes.size()
                .orElse(Math.max(walls / SIZES_PER_DIAGONAL, (diagonal(parts) - walls) / SIZES_PER_FAR_FIELD));
    }

    /** The least size that is asked for on the walls in a box. */
    static double leastSize(Sizes sizes, Box walls) {
        return sizes.patchSizes().values().stream()
                .reduce(sizes.size().orElse(walls.diagonal() / SIZES_PER_DIAGONAL), Math::min);
    }

    private static double wallDiagonal(List<Part> parts) {
        List<Part> walls = parts.stream()
                .filter(part -> part.patch().kind() == Patch.Kind.WALL)
                .toList();
        return diagonal(walls.isEmpty() ? parts : walls);
    }

    private static double diagonal(List<Part> parts) {
        return parts.stream().map(Part::box).reduce(Box::union).orElseThrow().diagonal();
    }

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
        Map<Stacks.Choice, Boolean> choices = Map.of(
                Stacks.Choice.ADAPT_FRONT,
                layers.adaptFront(),
                Stacks.Choice.GROW_TO_ISOTROPY,
                layers.isotropic(),
                Stacks.Choice.SLIDE_FEET,
                isOurs);
        return new Stacks(
                spacing(layers, surface),
                own,
                choices.keySet().stream()
                        .filter(choice -> choices.getOrDefault(choice, false))
                        .collect(Collectors.toSet()));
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
