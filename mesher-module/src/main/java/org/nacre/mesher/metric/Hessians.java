package org.nacre.mesher.metric;

import java.util.BitSet;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/** Recovers the second derivatives of a field at the vertices of a grid. */
public final class Hessians {
    private Hessians() {}

    /** By a {@link QuadraticFit} to the values at the vertices, or at the centres of the tetrahedra. */
    public static double[] fitted(TetGrid grid, double[] values, boolean ofCells, Workers workers) {
        double[] hessians = new double[Tensor.SIZE * grid.vertexCount()];
        workers.forRanges(grid.vertexCount(), (from, to) -> {
            QuadraticFit fit = new QuadraticFit(grid, values, ofCells);
            for (int v = from; v < to; v++) {
                if (grid.ballSize(v) > 0) {
                    fit.at(v).hessian().put(hessians, v);
                }
            }
        });
        return hessians;
    }

    /**
     * By the paper's double L2 projection (section 2.4) of the values at the vertices. On the boundary a projection
     * sees one side only and finds half the curvature, so both derivatives come from a fit there.
     */
    public static double[] projected(TetGrid grid, double[] values, Workers workers) {
        BitSet boundary = grid.boundary();
        double[][] slopes = new double[3][grid.vertexCount()];
        double[] fitted = new double[Tensor.SIZE * grid.vertexCount()];
        workers.forRanges(grid.vertexCount(), (from, to) -> {
            QuadraticFit fit = new QuadraticFit(grid, values, false);
            for (int v = from; v < to; v++) {
                Vec3 slope = boundary.get(v) ? fit.at(v).gradient() : gradient(grid, values, v);
                fit.hessian().put(fitted, v);
                for (int axis = 0; axis < 3; axis++) {
                    slopes[axis][v] = slope.get(axis);
                }
            }
        });
        return MetricField.tensors(grid, workers, v -> {
            if (boundary.get(v)) {
                return Tensor.of(fitted, v);
            }
            Vec3 x = gradient(grid, slopes[0], v);
            Vec3 y = gradient(grid, slopes[1], v);
            Vec3 z = gradient(grid, slopes[2], v);
            return new Tensor(x.x(), y.y(), z.z(), (x.y() + y.x()) / 2, (y.z() + z.y()) / 2, (x.z() + z.x()) / 2);
        });
    }

    /** The mean, by volume, of the gradients in the tetrahedra at a vertex. */
    private static Vec3 gradient(TetGrid grid, double[] values, int v) {
        Vec3 sum = Vec3.ZERO;
        double volume = 0;
        for (int i = 0; i < grid.ballSize(v); i++) {
            int t = grid.ballMember(v, i);
            Vec3 a = grid.edge(t, 1);
            Vec3 b = grid.edge(t, 2);
            Vec3 c = grid.edge(t, 3);
            double base = values[grid.vertex(t, 0)];
            sum = sum.plus(values[grid.vertex(t, 1)] - base, b.cross(c))
                    .plus(values[grid.vertex(t, 2)] - base, c.cross(a))
                    .plus(values[grid.vertex(t, 3)] - base, a.cross(b));
            volume += a.cross(b).dot(c);
        }
        return volume > 0 ? sum.times(1 / volume) : sum;
    }
}
