package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a job moves a grid's points to the features of a solution. Start from {@link #AUTOMATIC}. */
public final class Redistribution extends TaskOptions<Redistribution> {
    private static final Key<Path> SOLUTION = Key.file("solution");
    private static final Key<Method> METHOD = Key.choice("method", Method.AUTOMATIC);
    private static final Key<Weights> WEIGHTS = Key.choice("weights", Weights.PLAIN);
    private static final Key<List<String>> VARIABLES = Key.list("variables", RecipeTable::text);
    private static final Key<Double> STRENGTH = Key.of("strength", 2.0, RecipeTable::number);
    private static final Key<Integer> SMOOTHING = Key.of("smoothing", 4, RecipeTable::whole);
    private static final Key<Integer> WALL_LAYERS = Key.of("wall-layers", 1, RecipeTable::whole);
    private static final Key<Double> SHARP_ANGLE = Key.of("sharp-angle", 35.0, RecipeTable::number);
    private static final Key<List<String>> HOLDS = Key.list("hold", RecipeTable::text);
    private static final List<Key<?>> KEYS =
            List.of(SOLUTION, METHOD, WEIGHTS, VARIABLES, STRENGTH, SMOOTHING, WALL_LAYERS, SHARP_ANGLE, HOLDS);

    /** Every option automatic. */
    public static final Redistribution AUTOMATIC = new Redistribution(Map.of());

    /** The ways to move points. */
    public enum Method {
        /** Elliptic for a structured grid, and the Laplacian for any other mesh. */
        AUTOMATIC,
        /** Equidistributes each grid line, and evaluates a NURBS through the grid. */
        ALGEBRAIC,
        /** Solves an elliptic system on the whole grid. */
        ELLIPTIC,
        /** Marches from the wall in equidistributed steps. */
        PARABOLIC,
        /** Relaxes a weighted Laplacian, on a mesh of any topology. */
        LAPLACIAN
    }

    /** The weight functions. */
    public enum Weights {
        /** The directions keep their relative strength. */
        PLAIN,
        /** The directions count alike, and features in large cells count more than those in small ones. */
        MODIFIED
    }

    private Redistribution(Map<String, Object> given) {
        super(KEYS, given);
        Require.between("the strength", strength(), 0, 8);
        Require.between("the number of smoothing passes", smoothing(), 0, 1000);
        Require.between("the number of wall layers", wallLayers(), 0, 100);
        Require.between("the sharp angle", sharpAngle(), 1, 179);
    }

    @Override
    Redistribution of(Map<String, Object> values) {
        return new Redistribution(values);
    }

    /** A Plot3D or Medit solution, or an OpenFOAM time folder. Without one, the input's own fields serve. */
    public Optional<Path> solution() {
        return find(SOLUTION);
    }

    /** These options with a solution file. */
    public Redistribution withSolution(Path solution) {
        return with(SOLUTION, solution);
    }

    /** The way in which points move. */
    public Method method() {
        return get(METHOD);
    }

    /** These options with another way to move points. */
    public Redistribution withMethod(Method method) {
        return with(METHOD, method);
    }

    /** The weight function. */
    public Weights weights() {
        return get(WEIGHTS);
    }

    /** These options with another weight function. */
    public Redistribution withWeights(Weights weights) {
        return with(WEIGHTS, weights);
    }

    /**
     * The fields that the weights are made from, or {@code pressure}, {@code velocity} and {@code mach}. With none,
     * density and momentum serve if the solution has them, and else all of its fields.
     */
    public List<String> variables() {
        return get(VARIABLES);
    }

    /** These options with other variables. */
    public Redistribution withVariables(List<String> variables) {
        return with(VARIABLES, List.copyOf(variables));
    }

    /** At the strongest feature, spacing becomes up to 2 to this power times finer than where there is none. */
    public double strength() {
        return get(STRENGTH);
    }

    /** These options with another strength. */
    public Redistribution withStrength(double strength) {
        return with(STRENGTH, strength);
    }

    /** The number of passes that smooth the weights. */
    public int smoothing() {
        return get(SMOOTHING);
    }

    /** These options with more or less smoothing. */
    public Redistribution withSmoothing(int smoothing) {
        return with(SMOOTHING, smoothing);
    }

    /** How many cells at each boundary keep their height. */
    public int wallLayers() {
        return get(WALL_LAYERS);
    }

    /** These options with another number of cells that keep their height. */
    public Redistribution withWallLayers(int wallLayers) {
        return with(WALL_LAYERS, wallLayers);
    }

    /** A boundary that turns by more than this, in degrees, has an edge there, which stays. */
    public double sharpAngle() {
        return get(SHARP_ANGLE);
    }

    /** These options with another angle. */
    public Redistribution withSharpAngle(double sharpAngle) {
        return with(SHARP_ANGLE, sharpAngle);
    }

    /**
     * Points that stay: the name of a patch, or a block and ranges of i, j and k that count from 1, as in {@code
     * 2:17,1,1-33}.
     */
    public List<String> holds() {
        return get(HOLDS);
    }

    /** These options with other points held. */
    public Redistribution withHolds(List<String> holds) {
        return with(HOLDS, List.copyOf(holds));
    }
}
