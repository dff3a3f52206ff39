package org.nacre.mesher.redistribute;

/**
 * The formulas of the weight functions (section 3). Derivatives are differences from one point to the next, and the
 * callers find the maxima.
 */
public final class WeightFunction {
    /**
     * No maximum that normalises is less than this, so that noise is not raised to the level of a shock. It is also the
     * ε of Eq. 11, as a share of the variable's greatest magnitude.
     */
    private static final double FLOOR = 0.1;

    private WeightFunction() {}

    /** The Boolean sum (Eq. 12). */
    public static double or(double a, double b) {
        return a + b - a * b;
    }

    /** A derivative relative to the variable's value, given the variable's greatest magnitude. */
    public static double relative(double derivative, double value, double greatest) {
        return derivative == 0 ? 0 : Math.abs(derivative) / (Math.abs(value) + FLOOR * greatest);
    }

    /** A value over its maximum. */
    public static double normalised(double value, double maximum) {
        return value / Math.max(FLOOR, maximum);
    }

    /**
     * One direction's term of the modified function (Eq. 13 and 14), in which the greatest g_kk cancels.
     *
     * @param scaled the direction's weight times the square of the spacing
     * @param greatestScaled the maximum of that
     * @param greatest the maximum of the direction's weight: a direction without features stays without them
     */
    public static double modified(double scaled, double greatestScaled, double greatest) {
        return scaled == 0 ? 0 : scaled / greatestScaled * normalised(greatest, greatest);
    }
}
