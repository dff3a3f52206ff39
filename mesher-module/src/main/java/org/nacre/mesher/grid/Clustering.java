package org.nacre.mesher.grid;

import java.util.List;

/**
 * Where the points of a curve crowd.
 *
 * @param curvature the weight of turning against that of length, which is 1
 * @param start the length of the first interval, or 0 to leave it free
 * @param end that of the last
 */
public record Clustering(double curvature, List<Attractor> attractors, double start, double end) {
    /** Equal steps of arc length. */
    public static final Clustering EVEN = new Clustering(0, List.of(), 0, 0);

    /** A spacing that is wanted at a share of the curve's length. */
    public record Attractor(double share, double size) {}

    /** Copies the list. */
    public Clustering {
        attractors = List.copyOf(attractors);
    }
}
