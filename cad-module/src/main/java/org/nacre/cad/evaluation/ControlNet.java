package org.nacre.cad.evaluation;

import org.nacre.cad.geometry.Vec3;

/**
 * Weighted control points. They are kept relative to the first, so that a small shape far from the origin loses no
 * digits in its derivatives.
 */
final class ControlNet {
    /** The first point. */
    final Vec3 origin;

    /** For each point w x, w y, w z and w. */
    final double[] homogeneous;

    /** Whether any weight is not 1. */
    final boolean rational;

    /** Takes x, y, z and the weight of each point. */
    ControlNet(double[] points) {
        origin = Vec3.at(points, 0);
        homogeneous = new double[points.length];
        boolean weighted = false;
        for (int at = 0; at < points.length; at += 4) {
            double weight = points[at + 3];
            Vec3.at(points, at).minus(origin).times(weight).store(homogeneous, at);
            homogeneous[at + 3] = weight;
            weighted |= weight != 1;
        }
        rational = weighted;
    }

    /** Turns the derivatives of the weighted sums into those of the point. */
    void finish(Derivatives table, int order, double[] weights, int weightsFrom, double[] out) {
        if (rational) {
            table.divide(out, weights, weightsFrom, order);
        }
        out[0] += origin.x();
        out[1] += origin.y();
        out[2] += origin.z();
    }
}
