package org.nacre.mesher.metric;

/** A small linear fit, by the normal equations. The caller scales its terms to about 1. */
public final class LeastSquares {
    /** This share of the weights is added to the diagonal, so that a term which the samples leave open comes out 0. */
    private static final double DAMPING = 1e-13;

    private final int size;
    private final double[] matrix;
    private final double[] right;
    private double weights;
    private double leastPivot;

    /** Starts a fit with some number of terms. */
    public LeastSquares(int size) {
        this.size = size;
        matrix = new double[size * size];
        right = new double[size];
    }

    /** Adds a sample: the value, and that of each term. */
    public void add(double weight, double value, double... terms) {
        weights += weight;
        for (int i = 0; i < size; i++) {
            double weighted = weight * terms[i];
            right[i] += weighted * value;
            for (int j = 0; j <= i; j++) {
                matrix[size * i + j] += weighted * terms[j];
            }
        }
    }

    /** Draws a term's coefficient towards 0, as a sample with a share of the weights so far would. */
    public void damp(int term, double share) {
        matrix[size * term + term] += share * weights;
    }

    /** Ends the fit, and returns the coefficients. */
    public double[] solve() {
        leastPivot = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = matrix[size * i + j];
                for (int k = 0; k < j; k++) {
                    sum -= matrix[size * i + k] * matrix[size * j + k];
                }
                if (j < i) {
                    matrix[size * i + j] = sum / matrix[size * j + j];
                    right[i] -= matrix[size * i + j] * right[j];
                } else {
                    leastPivot = Math.min(leastPivot, sum / weights);
                    matrix[size * i + i] = Math.sqrt(Math.max(0, sum) + DAMPING * weights);
                }
            }
            right[i] /= matrix[size * i + i];
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int k = i + 1; k < size; k++) {
                right[i] -= matrix[size * k + i] * right[k];
            }
            right[i] /= matrix[size * i + i];
        }
        return right;
    }

    /** After {@link #solve}: near 0 if the samples did not tell some term from the others, and else up to about 1. */
    double leastPivot() {
        return leastPivot;
    }
}
