package org.nacre.mesher.job;

import java.util.ArrayList;
import java.util.List;
import org.nacre.cad.geometry.Box;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Tolerances;
import org.nacre.mesher.sizing.SizeRule;

/** Fills in the sizes that a job leaves to the model. */
final class SizeDefaults {
    private static final double SIZES_PER_DIAGONAL = 50;
    private static final double SIZES_PER_FAR_FIELD = 25;
    static final double FLOORS_PER_SIZE = 10;
    private static final double FLOORS_PER_FACE = 200;

    private SizeDefaults() {}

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
}
