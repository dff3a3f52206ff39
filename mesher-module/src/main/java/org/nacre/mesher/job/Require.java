package org.nacre.mesher.job;

/** The checks that options share. Their messages are for the user. */
final class Require {
    private Require() {}

    static void positive(String what, double value) {
        that(value > 0 && Double.isFinite(value), what + " must be a positive number, not " + Figures.text(value));
    }

    static void notNegative(String what, double value) {
        that(value >= 0 && Double.isFinite(value), what + " cannot be " + Figures.text(value));
    }

    static void between(String what, double value, double least, double most) {
        that(
                value >= least && value <= most,
                what + " must be from " + Figures.text(least) + " to " + Figures.text(most) + ", not "
                        + Figures.text(value));
    }

    static void that(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
