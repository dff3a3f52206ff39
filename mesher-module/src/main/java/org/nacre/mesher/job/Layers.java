package org.nacre.mesher.job;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.nacre.cad.geometry.Vec3;

/**
 * The stack of layers on every wall, in the output's unit. Start from {@link #AUTOMATIC}.
 *
 * <p>Any two of the first height, the growth and the distance fix the stack.
 *
 * @param count the number of layers
 * @param firstHeight measured along the wall's normal. By default the last layer comes out at three tenths of the
 *     wall's median edge
 * @param growth the ratio of each layer's height to the one below; by default 1.2
 * @param distance the thickness of the whole stack
 * @param law how the heights between the first and the whole are spread
 * @param side which way extrusion marches; in a whole domain the layers always grow into it
 * @param sideDirection the direction of the columns at free edges of the wall; without one they float
 * @param wallUnits gives the first height, in its place
 * @param patches stacks that replace this one on named patches. Only their heights and their count have an effect
 * @param adaptFront whether to collapse and split the edges of the front between layers, which makes polyhedra
 * @param isotropic whether each column goes on growing, after its layers, until its cells are isotropic
 */
public record Layers(
        int count,
        OptionalDouble firstHeight,
        OptionalDouble growth,
        OptionalDouble distance,
        Law law,
        Side side,
        Optional<Vec3> sideDirection,
        Optional<WallUnits> wallUnits,
        Map<String, Layers> patches,
        boolean adaptFront,
        boolean isotropic) {
    /** Ten layers, outwards, with heights that follow from the surface mesh. */
    public static final Layers AUTOMATIC = new Layers(
            10,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Law.GEOMETRIC,
            Side.OUT,
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            false,
            false);

    /** How heights are spread over a stack. */
    public enum Law {
        /** The same growth from each layer to the next. */
        GEOMETRIC,
        /** A hyperbolic tangent: growth is strongest at the wall, and the outer layers are alike. */
        TANH
    }

    /** The side of the wall that layers grow on. */
    public enum Side {
        /** Out of the solid, or along the normals of an open surface. */
        OUT,
        /** Into the solid, or against the normals of an open surface. */
        IN
    }

    /** Refuses values that make no sense, with an {@link IllegalArgumentException}. */
    public Layers {
        Require.that(count >= 0, "the number of layers cannot be " + count);
        patches = Collections.unmodifiableMap(new TreeMap<>(patches));
        firstHeight.ifPresent(value -> Require.positive("the first height", value));
        growth.ifPresent(value -> Require.positive("the growth", value));
        distance.ifPresent(value -> Require.positive("the distance", value));
        Require.that(firstHeight.isEmpty() || wallUnits.isEmpty(), "give the first height or y+, not both");
        sideDirection.ifPresent(value -> Require.positive("the length of the side direction", value.length()));
        Require.that(
                (firstHeight.isEmpty() && wallUnits.isEmpty()) || growth.isEmpty() || distance.isEmpty(),
                "the first height, the growth and the distance are one too many; give any two");
    }

    /** This stack with or without adaptation of its front. */
    public Layers withAdaptFront(boolean adaptFront) {
        return changed(draft -> draft.adaptFront = adaptFront);
    }

    /** This stack with or without further layers up to isotropy. */
    public Layers withIsotropic(boolean isotropic) {
        return changed(draft -> draft.isotropic = isotropic);
    }

    /** This stack with another number of layers. */
    public Layers withCount(int count) {
        return changed(draft -> draft.count = count);
    }

    /** This stack with a first height. */
    public Layers withFirstHeight(double firstHeight) {
        return changed(draft -> draft.firstHeight = OptionalDouble.of(firstHeight));
    }

    /** This stack with a growth. */
    public Layers withGrowth(double growth) {
        return changed(draft -> draft.growth = OptionalDouble.of(growth));
    }

    /** This stack with a thickness. */
    public Layers withDistance(double distance) {
        return changed(draft -> draft.distance = OptionalDouble.of(distance));
    }

    /** This stack with another law. */
    public Layers withLaw(Law law) {
        return changed(draft -> draft.law = law);
    }

    /** This stack on a side. */
    public Layers withSide(Side side) {
        return changed(draft -> draft.side = side);
    }

    /** This stack with fixed columns at free edges. */
    public Layers withSideDirection(Vec3 sideDirection) {
        return changed(draft -> draft.sideDirection = Optional.of(sideDirection));
    }

    /** This stack with the first height that gives a y+. */
    public Layers withWallUnits(WallUnits wallUnits) {
        return changed(draft -> draft.wallUnits = Optional.of(wallUnits));
    }

    /** This stack with another one on a patch. */
    public Layers withPatch(String patch, Layers stack) {
        return changed(draft -> draft.patches.put(patch, stack));
    }

    /** The most layers that this stack or that of any patch has. */
    int greatestCount() {
        return patches.values().stream().mapToInt(Layers::count).reduce(count, Math::max);
    }

    private Layers changed(Consumer<Draft> change) {
        var draft = new Draft();
        change.accept(draft);
        return new Layers(
                draft.count,
                draft.firstHeight,
                draft.growth,
                draft.distance,
                draft.law,
                draft.side,
                draft.sideDirection,
                draft.wallUnits,
                draft.patches,
                draft.adaptFront,
                draft.isotropic);
    }

    /** The components while one of them is changed. */
    private final class Draft {
        int count = count();
        OptionalDouble firstHeight = firstHeight();
        OptionalDouble growth = growth();
        OptionalDouble distance = distance();
        Law law = law();
        Side side = side();
        Optional<Vec3> sideDirection = sideDirection();
        Optional<WallUnits> wallUnits = wallUnits();
        Map<String, Layers> patches = new HashMap<>(patches());
        boolean adaptFront = adaptFront();
        boolean isotropic = isotropic();
    }
}
