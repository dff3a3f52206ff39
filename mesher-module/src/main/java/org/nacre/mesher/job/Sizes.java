package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;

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
 * @param deviation how far a triangle may lie from the surface
 * @param proximity how many edges should fit in a thin wall or a narrow gap; 0 ignores them
 * @param anisotropy how many times longer than wide a triangle may be, along the direction in which the surface bends
 *     least
 * @param sources parts of space with sizes of their own, on the surface and in the volume
 * @param background a mesh of tetrahedra in the output's unit, with sizes at its vertices
 */
public record Sizes(
        OptionalDouble size,
        Map<String, Double> patchSizes,
        OptionalDouble minSize,
        int curvature,
        double gradation,
        OptionalDouble deviation,
        double proximity,
        double anisotropy,
        List<SizeSource> sources,
        Optional<Path> background) {
    /** Sizes that follow from the model, with 24 edges for a full turn and a gradation of 1.2. */
    public static final Sizes AUTOMATIC = new Sizes(
            OptionalDouble.empty(),
            Map.of(),
            OptionalDouble.empty(),
            24,
            1.2,
            OptionalDouble.empty(),
            0.5,
            1,
            List.of(),
            Optional.empty());

    /** Refuses values that make no sense, with an {@link IllegalArgumentException}. */
    public Sizes {
        size.ifPresent(value -> Require.positive("the size", value));
        minSize.ifPresent(value -> Require.positive("the minimum size", value));
        deviation.ifPresent(value -> Require.positive("the deviation", value));
        Require.that(
                proximity >= 0 && proximity <= 100,
                "the proximity must lie between 0 and 100, not " + Figures.text(proximity));
        Require.that(
                anisotropy >= 1 && anisotropy <= 100,
                "the anisotropy must lie between 1 and 100, not " + Figures.text(anisotropy));
        sources = List.copyOf(sources);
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
        return changed(draft -> draft.size = OptionalDouble.of(size));
    }

    /** These sizes with a size for one patch. */
    public Sizes withSize(String patch, double size) {
        return changed(draft -> draft.patchSizes.put(patch, size));
    }

    /** These sizes with a floor. */
    public Sizes withMinSize(double minSize) {
        return changed(draft -> draft.minSize = OptionalDouble.of(minSize));
    }

    /** These sizes with another number of edges for a full turn. */
    public Sizes withCurvature(int curvature) {
        return changed(draft -> draft.curvature = curvature);
    }

    /** These sizes with another gradation. */
    public Sizes withGradation(double gradation) {
        return changed(draft -> draft.gradation = gradation);
    }

    /** These sizes with a chord deviation. */
    public Sizes withDeviation(double deviation) {
        return changed(draft -> draft.deviation = OptionalDouble.of(deviation));
    }

    /** These sizes with another number of edges across a gap. */
    public Sizes withProximity(double proximity) {
        return changed(draft -> draft.proximity = proximity);
    }

    /** These sizes with triangles that may be stretched. */
    public Sizes withAnisotropy(double anisotropy) {
        return changed(draft -> draft.anisotropy = anisotropy);
    }

    /** These sizes with other sources. */
    public Sizes withSources(List<SizeSource> sources) {
        return changed(draft -> draft.sources = sources);
    }

    /** These sizes with a background mesh. */
    public Sizes withBackground(Path background) {
        return changed(draft -> draft.background = Optional.of(background));
    }

    private Sizes changed(Consumer<Draft> change) {
        var draft = new Draft();
        change.accept(draft);
        return new Sizes(
                draft.size,
                draft.patchSizes,
                draft.minSize,
                draft.curvature,
                draft.gradation,
                draft.deviation,
                draft.proximity,
                draft.anisotropy,
                draft.sources,
                draft.background);
    }

    /** The components while one of them is changed. */
    private final class Draft {
        OptionalDouble size = size();
        Map<String, Double> patchSizes = new HashMap<>(patchSizes());
        OptionalDouble minSize = minSize();
        int curvature = curvature();
        double gradation = gradation();
        OptionalDouble deviation = deviation();
        double proximity = proximity();
        double anisotropy = anisotropy();
        List<SizeSource> sources = sources();
        Optional<Path> background = background();
    }
}
