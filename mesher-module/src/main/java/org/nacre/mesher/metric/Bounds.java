package org.nacre.mesher.metric;

/**
 * Limits on what a metric may ask for.
 *
 * @param least the least size, or 0
 * @param most the greatest size
 * @param aspect the greatest ratio of two sizes at one point; it is met by shortening the longer
 */
public record Bounds(double least, double most, double aspect) {
    /** Beyond this ratio of sizes, doubles no longer hold the longest of them. */
    public static final double MOST_ASPECT = 1e6;

    /** A tensor with no negative eigenvalue as a metric within the limits. */
    public Tensor apply(Tensor tensor) {
        return apply(Spectrum.of(tensor));
    }

    Tensor apply(Spectrum spectrum) {
        double ceiling = 1 / (least * least);
        double floor = Math.max(1 / (most * most), Math.min(ceiling, spectrum.greatest()) / (aspect * aspect));
        return spectrum.map(value -> Math.min(ceiling, Math.max(floor, value)));
    }
}
