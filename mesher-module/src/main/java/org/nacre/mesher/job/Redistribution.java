package org.nacre.mesher.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How a job moves a grid's points to the features of a solution. Start from {@link #AUTOMATIC}.
 *
 * @param solution a Plot3D or Medit solution; without one, the input's own fields serve
 * @param variables the fields that the weights are made from, or {@code pressure}, {@code velocity} and {@code mach}.
 *     With none, density and momentum serve if the solution has them, and else all of its fields
 * @param strength at the strongest feature, spacing becomes up to 2 to this power times finer than where there is none
 * @param smoothing the number of passes that smooth the weights
 * @param wallLayers how many cells at each boundary keep their height
 * @param sharpAngle a boundary that turns by more than this, in degrees, has an edge there, which stays
 * @param holds points that stay: the name of a patch, or a block and ranges of i, j and k that count from 1, as in
 *     {@code 2:17,1,1-33}
 */
public record Redistribution(
        Optional<Path> solution,
        Method method,
        Weights weights,
        List<String> variables,
        double strength,
        int smoothing,
        int wallLayers,
        double sharpAngle,
        List<String> holds) {

    /** Every option automatic. */
    public static final Redistribution AUTOMATIC =
            new Redistribution(Optional.empty(), Method.AUTOMATIC, Weights.PLAIN, List.of(), 2, 4, 1, 35, List.of());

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

    /** Copies the lists, and refuses numbers that make no sense with an {@link IllegalArgumentException}. */
    public Redistribution {
        variables = List.copyOf(variables);
        holds = List.copyOf(holds);
        Require.that(strength >= 0 && strength <= 8, "the strength must be from 0 to 8, not " + Figures.text(strength));
        Require.that(smoothing >= 0 && smoothing <= 1000, "smoothing takes from 0 to 1000 passes, not " + smoothing);
        Require.that(wallLayers >= 0 && wallLayers <= 100, "from 0 to 100 wall layers can be kept, not " + wallLayers);
        Require.that(
                sharpAngle > 0 && sharpAngle < 180,
                "the sharp angle must lie between 0 and 180 degrees, not " + Figures.text(sharpAngle));
    }

    /** These options with a solution file. */
    public Redistribution withSolution(Path file) {
        return new Redistribution(
                Optional.of(file), method, weights, variables, strength, smoothing, wallLayers, sharpAngle, holds);
    }

    /** These options with another way to move points. */
    public Redistribution withMethod(Method method) {
        return new Redistribution(
                solution, method, weights, variables, strength, smoothing, wallLayers, sharpAngle, holds);
    }

    /** These options with another weight function. */
    public Redistribution withWeights(Weights weights) {
        return new Redistribution(
                solution, method, weights, variables, strength, smoothing, wallLayers, sharpAngle, holds);
    }

    /** These options with other variables. */
    public Redistribution withVariables(List<String> variables) {
        return new Redistribution(
                solution, method, weights, variables, strength, smoothing, wallLayers, sharpAngle, holds);
    }

    /** These options with another strength. */
    public Redistribution withStrength(double strength) {
        return new Redistribution(
                solution, method, weights, variables, strength, smoothing, wallLayers, sharpAngle, holds);
    }

    /** These options with more or less smoothing. */
    public Redistribution withSmoothing(int smoothing) {
        return new Redistribution(
                solution, method, weights, variables, strength, smoothing, wallLayers, sharpAngle, holds);
    }

    /** These options with another number of cells that keep their height. */
    public Redistribution withWallLayers(int wallLayers) {
        return new Redistribution(
                solution, method, weights, variables, strength, smoothing, wallLayers, sharpAngle, holds);
    }

    /** These options with another angle. */
    public Redistribution withSharpAngle(double sharpAngle) {
        return new Redistribution(
                solution, method, weights, variables, strength, smoothing, wallLayers, sharpAngle, holds);
    }

    /** These options with other points held. */
    public Redistribution withHolds(List<String> holds) {
        return new Redistribution(
                solution, method, weights, variables, strength, smoothing, wallLayers, sharpAngle, holds);
    }
}
