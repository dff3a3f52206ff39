package org.nacre.mesher.adapt;

/**
 * What a split or a collapse may cost (section 3.1).
 *
 * @param tolerance the share of the worst shape that must be left; the paper's 1 / q<sub>r</sub>
 * @param good a shape that is accepted whatever there was before; the paper's q<sub>a</sub>
 * @param shortest the shortest edge that a split may make
 * @param longest the longest edge that a collapse may make
 */
record Guard(double tolerance, double good, double shortest, double longest) {
    /** The shape that all new tetrahedra must exceed, where the worst of the old ones had some. */
    double least(double worst) {
        return Math.min(good, tolerance * worst);
    }

    /** The guard a share of the way to another. */
    Guard towards(Guard other, double share) {
        return new Guard(
                tolerance + share * (other.tolerance - tolerance),
                good + share * (other.good - good),
                shortest + share * (other.shortest - shortest),
                longest + share * (other.longest - longest));
    }
}
