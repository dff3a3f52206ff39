package org.nacre.cad.evaluation;

/**
 * Leibniz's rule, on tables that hold a function and all its derivatives up to some order. A table of scalars has one
 * value for each derivative, and a table of vectors three.
 */
enum Derivatives {
    /** Tables of functions of one parameter. */
    OF_CURVE,
    /** Tables of functions of two parameters. */
    OF_SURFACE;

    /** The place of the derivative taken i times in the first parameter and j times in the second. */
    int index(int i, int j) {
        return this == OF_CURVE ? i : (i + j) * (i + j + 1) / 2 + j;
    }

    /** The number of derivatives up to an order, the function itself included. */
    int count(int order) {
        return index(order + 1, 0);
    }

    /** Divides a table of vectors by a table of scalars, in place. */
    void divide(double[] vectors, double[] scalars, int scalarsFrom, int order) {
        double inverse = 1 / scalars[scalarsFrom];
        for (int i = 0; i <= order; i++) {
            for (int j = 0; j <= lastJ(i, order); j++) {
                int at = 3 * index(i, j);
                for (int a = 0; a <= i; a++) {
                    for (int b = a == 0 ? 1 : 0; b <= j; b++) {
                        double factor = binomial(i, a) * binomial(j, b) * scalars[scalarsFrom + index(a, b)];
                        int lower = 3 * index(i - a, j - b);
                        vectors[at] -= factor * vectors[lower];
                        vectors[at + 1] -= factor * vectors[lower + 1];
                        vectors[at + 2] -= factor * vectors[lower + 2];
                    }
                }
                vectors[at] *= inverse;
                vectors[at + 1] *= inverse;
                vectors[at + 2] *= inverse;
            }
        }
    }

    /** Turns the table of a vector into that of its direction. The table of a zero vector stays as it is. */
    void normalise(double[] vectors, int order) {
        double[] length = new double[count(order)];
        length[0] = Math.sqrt(dot(vectors, 0, 0));
        if (length[0] == 0) {
            return;
        }
        // Differentiating L L = W . W gives each derivative of L from the lower ones; its own entry is still zero.
        for (int i = 0; i <= order; i++) {
            for (int j = i == 0 ? 1 : 0; j <= lastJ(i, order); j++) {
                double sum = 0;
                for (int a = 0; a <= i; a++) {
                    for (int b = 0; b <= j; b++) {
                        int left = index(a, b);
                        int right = index(i - a, j - b);
                        sum += binomial(i, a)
                                * binomial(j, b)
                                * (dot(vectors, left, right) - length[left] * length[right]);
                    }
                }
                length[index(i, j)] = sum / (2 * length[0]);
            }
        }
        divide(vectors, length, 0, order);
    }

    static int binomial(int n, int k) {
        int result = 1;
        for (int i = 1; i <= Math.min(k, n - k); i++) {
            result = result * (n - i + 1) / i;
        }
        return result;
    }

    private int lastJ(int i, int order) {
        return this == OF_CURVE ? 0 : order - i;
    }

    private static double dot(double[] vectors, int a, int b) {
        return vectors[3 * a] * vectors[3 * b]
                + vectors[3 * a + 1] * vectors[3 * b + 1]
                + vectors[3 * a + 2] * vectors[3 * b + 2];
    }
}
