package org.nacre.mesher.march;

import java.util.List;
import java.util.Map;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.mesher.mesh.Block;

/**
 * How to march a surface.
 *
 * @param conditions those of open sides. An open edge that has none, and lies in none of the planes, floats
 * @param planes planes of symmetry, which hold the open edges that lie in them
 * @param outer the surface to end on, block for block and point for point; empty to end freely
 * @param smoothing a factor on the length over which the direction is smoothed; 1 is usual
 * @param spreading how fast the spacing along the front evens out: 0 keeps that of the surface, and 1 suits a far field
 * @param adaptsLines whether grid lines are deleted and inserted between layers. The steps of the first point then
 *     serve all
 */
public record Plan(
        Steps steps,
        Facing facing,
        Map<Side, Condition> conditions,
        List<AxisPlane> planes,
        List<Block> outer,
        double smoothing,
        double spreading,
        boolean adaptsLines) {
    /** The way to go, where no outer surface says it. */
    public enum Facing {
        /** Along i × j of the first block of each connected part. */
        NORMAL,
        /** The opposite of {@link #NORMAL}. */
        AGAINST,
        /** Out of a body. A surface that encloses nothing goes along i × j. */
        OUT,
        /** The opposite of {@link #OUT}. */
        IN
    }

    /** Copies the collections. */
    public Plan {
        conditions = Map.copyOf(conditions);
        planes = List.copyOf(planes);
        outer = List.copyOf(outer);
        if (adaptsLines
                && (!outer.isEmpty() || conditions.values().stream().anyMatch(Condition.Given.class::isInstance))) {
            throw new IllegalArgumentException("grid lines cannot be adapted on the way to a given outer boundary");
        }
    }

    /** Marching along i × j, with floating sides, no spreading and a free end. */
    public static Plan of(Steps steps) {
        return new Plan(steps, Facing.NORMAL, Map.of(), List.of(), List.of(), 1, 0, false);
    }

    /** This plan in another direction. */
    public Plan withFacing(Facing other) {
        return new Plan(steps, other, conditions, planes, outer, smoothing, spreading, adaptsLines);
    }

    /** This plan with other conditions. */
    public Plan withConditions(Map<Side, Condition> others) {
        return new Plan(steps, facing, others, planes, outer, smoothing, spreading, adaptsLines);
    }

    /** This plan with other planes of symmetry. */
    public Plan withPlanes(List<AxisPlane> others) {
        return new Plan(steps, facing, conditions, others, outer, smoothing, spreading, adaptsLines);
    }

    /** This plan ending on a surface. The steps then count as shares of the way, more so the further out they are. */
    public Plan withOuter(List<Block> surface) {
        return new Plan(steps, facing, conditions, planes, surface, smoothing, spreading, adaptsLines);
    }

    /** This plan with more or less smoothing. */
    public Plan withSmoothing(double factor) {
        return new Plan(steps, facing, conditions, planes, outer, factor, spreading, adaptsLines);
    }

    /** This plan with or without deletion and insertion of lines. */
    public Plan withAdaptedLines(boolean adapts) {
        return new Plan(steps, facing, conditions, planes, outer, smoothing, spreading, adapts);
    }

    /** This plan with more or less spreading. */
    public Plan withSpreading(double factor) {
        return new Plan(steps, facing, conditions, planes, outer, smoothing, factor, adaptsLines);
    }
}
