package org.nacre.mesher.redistribute;

/**
 * What a redistribution did.
 *
 * @param iterations those of the solver
 * @param farthest the longest move, in cells of the given grid
 * @param restrained the share of the points that moved less than they should, to keep a cell in shape
 * @param jacobianBefore the least scaled Jacobian of any corner that is not collapsed
 */
public record Outcome(
        int iterations,
        boolean converged,
        double farthest,
        double restrained,
        double jacobianBefore,
        double jacobianAfter) {}
