package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The options for marching a volume grid, beyond the job's {@link Layers} and its plane of symmetry. Start from {@link
 * #AUTOMATIC}.
 *
 * @param boundaries the conditions of open sides. Of several for one side, the last counts
 * @param outer a Plot3D surface to end on, with the same blocks and points as the one that is marched
 * @param smoothing a factor on the length over which the marching direction is smoothed
 * @param spreading how fast the spacing along the front evens out; 0 keeps that of the wall
 * @param adaptLines whether grid lines are deleted and inserted between layers, which makes polyhedra
 * @param topology that of a grid round an airfoil
 * @param points the number of points to put on a spline through an airfoil; 0 keeps its own
 * @param span the thickness of an airfoil's one cell, by default its chord; 0 gives a flat grid
 */
public record Marching(
        List<SideRule> boundaries,
        Optional<Path> outer,
        double smoothing,
        double spreading,
        boolean adaptLines,
        Topology topology,
        int points,
        OptionalDouble span) {
    /** A structured grid with a free end, and an O-grid on an airfoil's own points. */
    public static final Marching AUTOMATIC =
            new Marching(List.of(), Optional.empty(), 1, 1, false, Topology.O, 0, OptionalDouble.empty());

    /** How a grid goes round an airfoil. */
    public enum Topology {
        /** It closes at the trailing edge. */
        O,
        /** It also lines a wake cut, which is as long as the grid is thick, or one chord if that is more. */
        C
    }

    /** Copies the list, and refuses values that make no sense with an {@link IllegalArgumentException}. */
    public Marching {
        boundaries = List.copyOf(boundaries);
        Require.positive("the smoothing", smoothing);
        Require.that(
                spreading >= 0 && spreading <= 2,
                "the spreading goes from 0 to 2, and cannot be " + Figures.text(spreading));
        Require.that(points == 0 || points >= 8, "an airfoil needs at least 8 points, not " + points);
        span.ifPresent(value ->
                Require.that(value >= 0 && Double.isFinite(value), "the span cannot be " + Figures.text(value)));
    }

    /** These options with other conditions on the sides. */
    public Marching withBoundaries(List<SideRule> boundaries) {
        return new Marching(boundaries, outer, smoothing, spreading, adaptLines, topology, points, span);
    }

    /** These options ending on a surface. */
    public Marching withOuter(Path outer) {
        return new Marching(boundaries, Optional.of(outer), smoothing, spreading, adaptLines, topology, points, span);
    }

    /** These options with more or less smoothing. */
    public Marching withSmoothing(double smoothing) {
        return new Marching(boundaries, outer, smoothing, spreading, adaptLines, topology, points, span);
    }

    /** These options with more or less spreading. */
    public Marching withSpreading(double spreading) {
        return new Marching(boundaries, outer, smoothing, spreading, adaptLines, topology, points, span);
    }

    /** These options with or without deletion and insertion of lines. */
    public Marching withAdaptLines(boolean adaptLines) {
        return new Marching(boundaries, outer, smoothing, spreading, adaptLines, topology, points, span);
    }

    /** These options with another way round an airfoil. */
    public Marching withTopology(Topology topology) {
        return new Marching(boundaries, outer, smoothing, spreading, adaptLines, topology, points, span);
    }

    /** These options with another number of points on an airfoil. */
    public Marching withPoints(int points) {
        return new Marching(boundaries, outer, smoothing, spreading, adaptLines, topology, points, span);
    }

    /** These options with another thickness of an airfoil's grid. */
    public Marching withSpan(double span) {
        return new Marching(
                boundaries, outer, smoothing, spreading, adaptLines, topology, points, OptionalDouble.of(span));
    }
}
