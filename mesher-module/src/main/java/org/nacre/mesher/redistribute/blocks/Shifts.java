package org.nacre.mesher.redistribute.blocks;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * The solution of the {@link Equation} on the whole grid, by conjugate gradients. Each piece factorises its own share,
 * and the copies of a point add theirs up, so they all take the same step.
 *
 * @param values for each piece, point and axis
 */
record Shifts(List<double[]> values, int iterations, boolean converged) {
    /** By how much the preconditioned residual must fall. */
    private static final double TOLERANCE = 1e-6;

    private static final int MOST_ITERATIONS = 20_000;

    /**
     * Solves the equation.
     *
     * @param setUp makes a piece's equation, and adds its right-hand side to an array
     * @param isSetUp hears that all are made, before the solver takes the rest of its room
     */
    static Shifts solve(
            Domain domain,
            Copies copies,
            Freedom freedom,
            BiFunction<Piece, double[], Equation> setUp,
            Runnable isSetUp,
            DoubleConsumer progress) {
        List<double[]> residual = domain.doubles(3);
        List<Equation> equations = domain.map(piece -> setUp.apply(piece, residual.get(piece.local)));
        copies.merge(Values.of(residual), 3, Copies.Kind.VECTOR, Double::sum);
        List<double[]> work = domain.doubles(3);
        domain.forEach(piece -> equations.get(piece.local).shares(work.get(piece.local)));
        copies.merge(Values.of(work), 1, Copies.Kind.PLAIN, Double::sum);
        domain.forEach(piece -> equations.get(piece.local).factorise(work.get(piece.local), freedom));
        Coarse coarse = new Coarse(domain, copies, equations, work);
        isSetUp.run();
        List<double[]> shifts = domain.doubles(3);
        List<double[]> search = domain.doubles(3);
        ToDoubleFunction<Piece> precondition = piece -> {
            double[] own = work.get(piece.local);
            double product = equations.get(piece.local).precondition(residual.get(piece.local), own);
            coarse.addTo(piece, own);
            return product;
        };
        double first = coarse.solve(residual) + domain.sum(precondition);
        double norm = first;
        double before = Double.POSITIVE_INFINITY;
        int iterations = 0;
        for (; norm > TOLERANCE * TOLERANCE * first && iterations < MOST_ITERATIONS; iterations++) {
            copies.merge(Values.of(work), 3, Copies.Kind.VECTOR, Double::sum);
            double kept = norm / before;
            double curvature = domain.sum(piece -> {
                double[] direction = search.get(piece.local);
                double[] own = work.get(piece.local);
                for (int i = 0; i < own.length; i++) {
                    direction[i] = own[i] + kept * direction[i];
                }
                return equations.get(piece.local).multiply(direction, own);
            });
            copies.merge(Values.of(work), 3, Copies.Kind.VECTOR, Double::sum);
            double step = norm / curvature;
            domain.forEach(piece -> {
                add(step, search.get(piece.local), shifts.get(piece.local));
                add(-step, work.get(piece.local), residual.get(piece.local));
            });
            before = norm;
            norm = coarse.solve(residual) + domain.sum(precondition);
            progress.accept(Math.min(1, Math.max(0, Math.log(norm / first) / (2 * Math.log(TOLERANCE)))));
        }
        return new Shifts(shifts, iterations, norm <= TOLERANCE * TOLERANCE * first);
    }

    private static void add(double factor, double[] values, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }
}
