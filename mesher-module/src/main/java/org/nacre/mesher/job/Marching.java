package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The options for marching a volume grid, beyond the job's {@link Layers} and its plane of symmetry. Start from
 * {@link #AUTOMATIC}.
 */
public final class Marching extends TaskOptions<Marching> {
    private static final Key<List<SideRule>> BOUNDARIES =
            Key.list("boundaries", value -> SideRule.parse(RecipeTable.text(value)));
    private static final Key<Path> OUTER = Key.file("outer");
    private static final Key<Double> SMOOTHING = Key.of("smoothing", 1.0, RecipeTable::number);
    private static final Key<Double> SPREADING = Key.of("spreading", 1.0, RecipeTable::number);
    private static final Key<Boolean> ADAPT_LINES = Key.of("adapt-lines", false, RecipeTable::truth);
    private static final Key<Topology> TOPOLOGY = Key.choice("topology", Topology.O);
    private static final Key<Integer> POINTS = Key.of("points", 0, RecipeTable::whole);
    private static final Key<Double> SPAN = Key.number("span");
    private static final List<Key<?>> KEYS =
            List.of(BOUNDARIES, OUTER, SMOOTHING, SPREADING, ADAPT_LINES, TOPOLOGY, POINTS, SPAN);

    /** A structured grid with a free end, and an O-grid on an airfoil's own points. */
    public static final Marching AUTOMATIC = new Marching(Map.of());

    /** How a grid goes round an airfoil. */
    public enum Topology {
        /** It closes at the trailing edge. */
        O,
        /** It also lines a wake cut, which is as long as the grid is thick, or one chord if that is more. */
        C
    }

    private Marching(Map<String, Object> given) {
        super(KEYS, given);
        Require.positive("the smoothing", smoothing());
        Require.between("the spreading", spreading(), 0, 2);
        Require.that(points() == 0 || points() >= 8, "an airfoil needs at least 8 points, not " + points());
        span().ifPresent(span -> Require.notNegative("the span", span));
    }

    @Override
    Marching of(Map<String, Object> values) {
        return new Marching(values);
    }

    /** The conditions of open sides. Of several for one side, the last counts. */
    public List<SideRule> boundaries() {
        return get(BOUNDARIES);
    }

    /** These options with other conditions on the sides. */
    public Marching withBoundaries(List<SideRule> boundaries) {
        return with(BOUNDARIES, List.copyOf(boundaries));
    }

    /** A surface or a curve to end on, with the same blocks and points as the one that is marched. */
    public Optional<Path> outer() {
        return find(OUTER);
    }

    /** These options ending on a surface. */
    public Marching withOuter(Path outer) {
        return with(OUTER, outer);
    }

    /** A factor on the length over which the marching direction is smoothed. */
    public double smoothing() {
        return get(SMOOTHING);
    }

    /** These options with more or less smoothing. */
    public Marching withSmoothing(double smoothing) {
        return with(SMOOTHING, smoothing);
    }

    /** How fast the spacing along the front evens out; 0 keeps that of the wall. */
    public double spreading() {
        return get(SPREADING);
    }

    /** These options with more or less spreading. */
    public Marching withSpreading(double spreading) {
        return with(SPREADING, spreading);
    }

    /** Whether grid lines are deleted and inserted between layers, which makes polyhedra. */
    public boolean adaptLines() {
        return get(ADAPT_LINES);
    }

    /** These options with or without deletion and insertion of lines. */
    public Marching withAdaptLines(boolean adaptLines) {
        return with(ADAPT_LINES, adaptLines);
    }

    /** That of a grid round an airfoil. */
    public Topology topology() {
        return get(TOPOLOGY);
    }

    /** These options with another way round an airfoil. */
    public Marching withTopology(Topology topology) {
        return with(TOPOLOGY, topology);
    }

    /** The number of points to put on a spline through an airfoil; 0 keeps its own. */
    public int points() {
        return get(POINTS);
    }

    /** These options with another number of points on an airfoil. */
    public Marching withPoints(int points) {
        return with(POINTS, points);
    }

    /** The thickness of an airfoil's one cell, by default its chord; 0 gives a flat grid. */
    public OptionalDouble span() {
        return number(SPAN);
    }

    /** These options with another thickness of an airfoil's grid. */
    public Marching withSpan(double span) {
        return with(SPAN, span);
    }
}
