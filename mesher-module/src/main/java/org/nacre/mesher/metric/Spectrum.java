package org.nacre.mesher.metric;

import java.util.function.DoubleUnaryOperator;
import org.nacre.cad.geometry.Vec3;

/** The eigenvalues of a symmetric tensor, in no order, and their unit eigenvectors. */
public record Spectrum(Vec3 values, Vec3 first, Vec3 second, Vec3 third) {
    private static final int MOST_ROTATIONS = 60;

    /** Finds them by Jacobi's rotations, which keep the digits of small eigenvalues and do not mind equal ones. */
    public static Spectrum of(Tensor tensor) {
        double[] diagonal = {tensor.xx(), tensor.yy(), tensor.zz()};
        double[] opposite = {tensor.yz(), tensor.xz(), tensor.xy()};
        double[] vectors = {1, 0, 0, 0, 1, 0, 0, 0, 1};
        for (int step = 0, idle = 0; idle < 3 && step < MOST_ROTATIONS; step++) {
            int r = step % 3;
            int p = (r + 1) % 3;
            int q = (r + 2) % 3;
            double off = opposite[r];
            if (Math.abs(off) <= 1e-17 * (Math.abs(diagonal[p]) + Math.abs(diagonal[q]))) {
                idle++;
                continue;
            }
            idle = 0;
            double cotangent = (diagonal[q] - diagonal[p]) / (2 * off);
            double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
            double cosine = 1 / Math.sqrt(tangent * tangent + 1);
            diagonal[p] -= tangent * off;
            diagonal[q] += tangent * off;
            opposite[r] = 0;
            rotate(opposite, q, p, cosine, tangent * cosine);
            for (int axis = 0; axis < 3; axis++) {
                rotate(vectors, 3 * p + axis, 3 * q + axis, cosine, tangent * cosine);
            }
        }
        return new Spectrum(Vec3.at(diagonal, 0), Vec3.at(vectors, 0), Vec3.at(vectors, 3), Vec3.at(vectors, 6));
    }

    private static void rotate(double[] values, int i, int j, double cosine, double sine) {
        double old = values[i];
        values[i] = cosine * old - sine * values[j];
        values[j] = sine * old + cosine * values[j];
    }

    /** The greatest eigenvalue. */
    public double greatest() {
        return Math.max(values.x(), Math.max(values.y(), values.z()));
    }

    /** The least eigenvalue. */
    public double least() {
        return Math.min(values.x(), Math.min(values.y(), values.z()));
    }

    /** The tensor with these eigenvectors and a function of each eigenvalue. */
    public Tensor map(DoubleUnaryOperator function) {
        return Tensor.ZERO
                .plus(function.applyAsDouble(values.x()), first)
                .plus(function.applyAsDouble(values.y()), second)
                .plus(function.applyAsDouble(values.z()), third);
    }
}
