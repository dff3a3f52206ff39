package org.nacre.mesher.metric;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * The metric that gives the least interpolation error, in the L<sup>p</sup> norm, for its complexity (Eq. 7 to 9).
 *
 * <p>The paper scales once, by Eq. 8, whose exponents are misprinted. Bounds and gradation then change the complexity,
 * so we seek the factor with which it is right after them. All windows of an unsteady run share that factor.
 *
 * @param norm p
 * @param growth as {@link Gradation} takes it
 */
public record LpMetric(double norm, Bounds bounds, double growth) {
    private static final int MOST_STEPS = 20;
    private static final double TOLERANCE = 0.01;

    /**
     * The metrics of each window.
     *
     * @param curvatures for each grid, the absolute Hessians at its vertices, which are positive definite
     * @param complexity the mean over the windows; the bounds may put it out of reach
     */
    public List<double[]> of(List<TetGrid> grids, List<double[]> curvatures, double complexity, Workers workers) {
        List<double[]> metrics = new ArrayList<>();
        for (int w = 0; w < grids.size(); w++) {
            double[] own = curvatures.get(w);
            metrics.add(MetricField.tensors(
                    grids.get(w),
                    workers,
                    v -> Tensor.of(own, v).times(Math.pow(Tensor.of(own, v).density(), -2 / (2 * norm + 3)))));
        }
        double miss = Math.log(complexity / mean(grids, metrics));
        double slope = 1.5;
        double scale = 0;
        for (int step = 0; step < MOST_STEPS && (step == 0 || Math.abs(miss) > TOLERANCE); step++) {
            double change = miss / slope;
            scale += change;
            double factor = Math.exp(scale);
            for (int w = 0; w < grids.size(); w++) {
                double[] own = curvatures.get(w);
                double[] local = MetricField.tensors(grids.get(w), workers, v -> local(Tensor.of(own, v), factor));
                metrics.set(w, Gradation.apply(grids.get(w), local, growth, workers));
            }
            double before = miss;
            miss = Math.log(complexity / mean(grids, metrics));
            slope = step == 0 ? 1.3 : Math.max(0.3, Math.min(1.5, (before - miss) / change));
        }
        return metrics;
    }

    private static double mean(List<TetGrid> grids, List<double[]> metrics) {
        return IntStream.range(0, grids.size())
                        .mapToDouble(w -> MetricField.complexity(grids.get(w), metrics.get(w)))
                        .sum()
                / grids.size();
    }

    /**
     * Eq. 7. A direction in which the field is straight enters the determinant with the curvature that would ask for
     * the greatest size. With its own, which is noise, it would set the sizes in the other two directions.
     */
    private Tensor local(Tensor curvature, double factor) {
        Spectrum spectrum = Spectrum.of(curvature);
        Vec3 values = spectrum.values();
        double floor = spectrum.greatest() / (bounds.aspect() * bounds.aspect());
        double weight = 0;
        for (int step = 0; step < 5; step++) {
            double determinant =
                    Math.max(floor, values.x()) * Math.max(floor, values.y()) * Math.max(floor, values.z());
            weight = factor * Math.pow(determinant, -1 / (2 * norm + 3));
            double straight = 1 / (weight * bounds.most() * bounds.most());
            if (straight <= Math.max(floor, spectrum.least())) {
                break;
            }
            floor = straight;
        }
        return bounds.apply(new Spectrum(values.times(weight), spectrum.first(), spectrum.second(), spectrum.third()));
    }
}
