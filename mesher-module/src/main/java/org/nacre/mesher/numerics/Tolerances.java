package org.nacre.mesher.numerics;

/**
 * The lengths that count as nothing in a model. They follow its size, so neither its unit nor its place matters.
 *
 * @param diagonal the diagonal of the model's box
 */
public record Tolerances(double diagonal) {
    /** How far a face or an edge may lie from a plane that selects it. */
    public double inPlane() {
        return 1e-5 * diagonal;
    }

    /** The size below which no automatic refinement goes. */
    public double leastSize() {
        return 1e-6 * diagonal;
    }
}
