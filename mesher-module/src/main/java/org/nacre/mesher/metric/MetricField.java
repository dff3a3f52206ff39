package org.nacre.mesher.metric;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/** A metric at every point: the log-Euclidean interpolation (Eq. 5) of those at the vertices of a fixed grid. */
public final class MetricField {
    /** The weight of the near corner at each of the four Gauss points of a tetrahedron. */
    public static final double GAUSS = 0.5854101966249685;

    private final TetGrid grid;
    private final Locator locator;
    private final double[] metrics;
    private final double[] logs;
    private final BiFunction<Vec3, Tensor, Tensor> refinement;

    /**
     * Keeps the array, which has a metric for each vertex.
     *
     * @param refinement changes the metric at a point, for sizes that vary too fast for the grid to hold them
     */
    public MetricField(TetGrid grid, double[] metrics, BiFunction<Vec3, Tensor, Tensor> refinement, Workers workers) {
        this.grid = grid;
        this.metrics = metrics;
        this.refinement = refinement;
        locator = new Locator(grid);
        logs = tensors(grid, workers, v -> Tensor.of(metrics, v).log());
    }

    /** An array with a tensor for each vertex. Those that are in no tetrahedron get the identity. */
    public static double[] tensors(TetGrid grid, Workers workers, IntFunction<Tensor> tensor) {
        double[] all = new double[Tensor.SIZE * grid.vertexCount()];
        workers.forRanges(grid.vertexCount(), (from, to) -> {
            for (int v = from; v < to; v++) {
                (grid.ballSize(v) > 0 ? tensor.apply(v) : Tensor.isotropic(1)).put(all, v);
            }
        });
        return all;
    }

    /** The metric in which a grid is nearly unit: the log-Euclidean mean of those of the tetrahedra at each vertex. */
    public static double[] implied(TetGrid grid, Workers workers) {
        return averaged(
                grid,
                t -> {
                    Spectrum spread = Spectrum.of(grid.spread(t));
                    double floor = spread.greatest() / (Bounds.MOST_ASPECT * Bounds.MOST_ASPECT);
                    return spread.map(value -> -Math.log(Math.max(floor, value)));
                },
                workers);
    }

    /** The metrics at the vertices, as the means by volume of the logarithms of those of the tetrahedra. */
    public static double[] averaged(TetGrid grid, IntFunction<Tensor> logarithms, Workers workers) {
        double[] own = new double[Tensor.SIZE * grid.count()];
        workers.forRanges(grid.count(), (from, to) -> {
            for (int t = from; t < to; t++) {
                logarithms.apply(t).put(own, t);
            }
        });
        return tensors(grid, workers, v -> {
            Tensor sum = Tensor.ZERO;
            double volume = 0;
            for (int i = 0; i < grid.ballSize(v); i++) {
                int t = grid.ballMember(v, i);
                sum = sum.plus(grid.volume(t), Tensor.of(own, t));
                volume += grid.volume(t);
            }
            return sum.times(1 / volume).exp();
        });
    }

    /**
     * The integral of the density of the metrics at a grid's vertices. A unit mesh has about twice as many vertices.
     */
    public static double complexity(TetGrid grid, double[] metrics) {
        double far = (1 - GAUSS) / 3;
        double[] whenFar = new double[grid.vertexCount()];
        double[] whenNear = new double[grid.vertexCount()];
        for (int v = 0; v < whenFar.length; v++) {
            double density = Tensor.of(metrics, v).density();
            whenFar[v] = Math.pow(density, far);
            whenNear[v] = Math.pow(density, GAUSS - far);
        }
        double sum = 0;
        for (int t = 0; t < grid.count(); t++) {
            double product = grid.volume(t);
            double near = 0;
            for (int i = 0; i < 4; i++) {
                product *= whenFar[grid.vertex(t, i)];
                near += whenNear[grid.vertex(t, i)];
            }
            sum += product * near / 4;
        }
        return sum;
    }

    /** The grid that holds the metrics. */
    public TetGrid grid() {
        return grid;
    }

    /** What finds points in the grid. */
    public Locator locator() {
        return locator;
    }

    /** The metric at a vertex of the grid. */
    public Tensor at(int v) {
        return refinement.apply(grid.point(v), Tensor.of(metrics, v));
    }

    /** The metric at a point that the {@link #locator} has found. */
    public Tensor at(Vec3 point, int t, double[] weights) {
        double[] sum = new double[Tensor.SIZE];
        for (int corner = 0; corner < 4; corner++) {
            int at = Tensor.SIZE * grid.vertex(t, corner);
            for (int i = 0; i < Tensor.SIZE; i++) {
                sum[i] += weights[corner] * logs[at + i];
            }
        }
        return refinement.apply(point, Tensor.at(sum, 0).exp());
    }
}
