package org.nacre.mesher.job;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The edge lengths of the mesh, in the output's unit. Start from {@link #AUTOMATIC}.
 *
 * @param size the length of edges where nothing asks for less; by default a fiftieth of the walls' diagonal on them,
 *     and more in a far field
 * @param patchSizes sizes that replace it on named patches. The name {@code wall} stands for every wall patch that is
 *     not named itself
 * @param minSize the floor for automatic refinement; by default, on each face, the lesser of a tenth of its size and
 *     a two-hundredth of its diagonal
 * @param curvature the number of edges for a full turn of the surface; 0 ignores curvature
 * @param gradation the factor by which the size may grow from one edge to the next
 */
public record Sizes(
        OptionalDouble size, Map<String, Double> patchSizes, OptionalDouble minSize, int curvature, double gradation) {
    /** Sizes that follow from the model, with 24 edges for a full turn and a gradation of 1.2. */
    public static final Sizes AUTOMATIC = new Sizes(OptionalDouble.empty(), Map.of(), OptionalDouble.empty(), 24, 1.2);

    /** Refuses values that make no sense, with an {@link IllegalArgumentException}. */
    public Sizes {
        size.ifPresent(value -> Require.positive("the size", value));
        minSize.ifPresent(value -> Require.positive("the minimum size", value));
        patchSizes = Collections.unmodifiableMap(new TreeMap<>(patchSizes));
        patchSizes.forEach((patch, value) -> Require.positive("the size on '" + patch + "'", value));
        Require.that(
                curvature == 0 || curvature >= 3,
                "the curvature must be 0 or at least 3 edges a turn, not " + curvature);
        Require.that(
                gradation > 1 && Double.isFinite(gradation),
                "the gradation must be above 1, not " + Figures.text(gradation));
    }

    /** These sizes with a size for all patches. */
    public Sizes withSize(double size) {
        return new Sizes(OptionalDouble.of(size), patchSizes, minSize, curvature, gradation);
    }

    /** These sizes with a size for one patch. */
    public Sizes withSize(String patch, double size) {
        Map<String, Double> more = new HashMap<>(patchSizes);
        more.put(patch, size);
        return new Sizes(this.size, more, minSize, curvature, gradation);
    }

    /** These sizes with a floor. */
    public Sizes withMinSize(double minSize) {
        return new Sizes(size, patchSizes, OptionalDouble.of(minSize), curvature, gradation);
    }

    /** These sizes with another number of edges for a full turn. */
    public Sizes withCurvature(int curvature) {
        return new Sizes(size, patchSizes, minSize, curvature, gradation);
    }

    /** These sizes with another gradation. */
    public Sizes withGradation(double gradation) {
        return new Sizes(size, patchSizes, minSize, curvature, gradation);
    }
}
