package org.nacre.mesher.redistribute.blocks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.redistribute.Settings;
import org.nacre.mesher.redistribute.Variable;
import org.nacre.mesher.redistribute.WeightFunction;
import org.nacre.mesher.redistribute.exchange.Exchange;

/** The weight at each point, from 1 to 2 (Eq. 10 to 14), with maxima over all blocks and ranks. */
final class Weights {
    private final Domain domain;
    private final Ghosts ghosts;
    private final Copies copies;

    /**
     * For each piece of the whole grid and axis, its direction. Axes that continue each other are one direction, so the
     * maxima "for each k" do not depend on how blocks are turned.
     */
    private final int[] directions;

    Weights(Domain domain, Ghosts ghosts, Copies copies) {
        this.domain = domain;
        this.ghosts = ghosts;
        this.copies = copies;
        double[] pairs = domain.exchange().gather(Exchange.joined(domain.map(Weights::continuations)));
        DisjointSets sets = new DisjointSets(3 * domain.partition().boxes.size());
        for (int at = 0; at < pairs.length; at += 2) {
            sets.join((int) pairs[at], (int) pairs[at + 1]);
        }
        directions = IntStream.range(0, 3 * domain.partition().boxes.size())
                .map(sets::least)
                .toArray();
    }

    private static double[] continuations(Piece piece) {
        Set<Join> joins = new LinkedHashSet<>();
        for (int face : IntStream.range(0, 6).toArray()) {
            piece.forSides(
                    face,
                    (point, side) -> Optional.ofNullable(piece.join(face, side)).ifPresent(joins::add));
        }
        DoubleArrayList pairs = new DoubleArrayList();
        for (Join join : joins) {
            for (int axis : piece.axes) {
                pairs.add(3 * piece.id + axis);
                pairs.add(3 * join.piece() + join.turn().axis(axis));
            }
        }
        return pairs.toDoubleArray();
    }

    /** The weights of a solution, which is not looked at in holes. */
    List<double[]> of(Portion part, Ghosts.Layer xyz, Settings settings) {
        List<double[]> directional = domain.doubles(3);
        List<double[]> scalar = domain.doubles(1);
        List<double[]> term = domain.doubles(3);
        for (Variable variable : settings.variables()) {
            double greatest = 0;
            for (Variable.Component component : variable.components()) {
                greatest = Math.max(greatest, domain.max(piece -> sample(piece, part, component, scalar)));
            }
            for (Variable.Component component : variable.components()) {
                domain.forEach(piece -> sample(piece, part, component, scalar));
                add(scalar, greatest, term, directional);
            }
        }
        combine(directional, term, xyz, settings, scalar);
        copies.merge(Values.of(scalar), 1, Copies.Kind.PLAIN, Math::max);
        for (int pass = 0; pass < settings.smoothing(); pass++) {
            smooth(scalar, term);
        }
        return scalar;
    }

    /** Fills in a piece's values, with NaN in holes, and returns their greatest magnitude. */
    private static double sample(Piece piece, Portion part, Variable.Component component, List<double[]> scalar) {
        double[] values = scalar.get(piece.local);
        double[] solution = part.solution().get(piece.local);
        double greatest = 0;
        for (int point = 0; point < piece.count; point++) {
            boolean inHole = !part.blanking().isEmpty() && part.blanking().get(piece.local)[point] == 0;
            values[point] = inHole ? Double.NaN : component.at(solution, part.width() * point);
            if (!inHole) {
                if (!Double.isFinite(values[point])) {
                    throw new IllegalArgumentException(
                            "a chosen variable is " + values[point] + " at " + piece.box.describe(point));
                }
                greatest = Math.max(greatest, Math.abs(values[point]));
            }
        }
        return greatest;
    }

    /** Adds one variable's first and second derivatives to the sum of Eq. 11. */
    private void add(List<double[]> scalar, double greatest, List<double[]> term, List<double[]> directional) {
        Ghosts.Layer layer = ghosts.round(scalar, 1);
        for (boolean second : new boolean[] {false, true}) {
            domain.forEach(piece -> piece.forPoints((point, at) -> {
                double value = scalar.get(piece.local)[point];
                for (int axis : piece.axes) {
                    double back = value - layer.next(piece, point, at, axis, -1, 0);
                    double ahead = layer.next(piece, point, at, axis, 1, 0) - value;
                    double first = Double.isNaN(back) ? ahead : Double.isNaN(ahead) ? back : (back + ahead) / 2;
                    double derivative = second ? ahead - back : first;
                    term.get(piece.local)[3 * point + axis] =
                            Double.isNaN(derivative) ? 0 : WeightFunction.relative(derivative, value, greatest);
                }
            }));
            double[] maxima = maxima(term);
            domain.forEach(piece -> {
                double[] own = term.get(piece.local);
                double[] sum = directional.get(piece.local);
                for (int axis : piece.axes) {
                    double maximum = maxima[directions[3 * piece.id + axis]];
                    for (int i = axis; i < own.length; i += 3) {
                        sum[i] = WeightFunction.or(sum[i], WeightFunction.normalised(own[i], maximum));
                    }
                }
            });
        }
    }

    /** The greatest value in each direction. */
    private double[] maxima(List<double[]> values) {
        double[] ofAxes = new double[directions.length];
        domain.forEach(piece -> {
            double[] own = values.get(piece.local);
            for (int axis : piece.axes) {
                double greatest = 0;
                for (int i = axis; i < own.length; i += 3) {
                    greatest = own[i] > greatest ? own[i] : greatest;
                }
                ofAxes[3 * piece.id + axis] = greatest;
            }
        });
        double[] maxima = new double[directions.length];
        for (int i = 0; i < maxima.length; i++) {
            maxima[directions[i]] = Math.max(maxima[directions[i]], ofAxes[i]);
        }
        domain.exchange().max(maxima);
        return maxima;
    }

    private void combine(
            List<double[]> directional,
            List<double[]> scaled,
            Ghosts.Layer xyz,
            Settings settings,
            List<double[]> out) {
        double[] maxima = maxima(directional);
        double common = Arrays.stream(maxima).max().orElse(0);
        if (settings.modified()) {
            domain.forEach(piece -> piece.forPoints((point, at) -> {
                for (int axis : piece.axes) {
                    double spacing = xyz.spacing(piece, point, at, axis);
                    scaled.get(piece.local)[3 * point + axis] =
                            directional.get(piece.local)[3 * point + axis] * spacing * spacing;
                }
            }));
        }
        double[] scaledMaxima = settings.modified() ? maxima(scaled) : maxima;
        domain.forEach(piece -> Arrays.setAll(out.get(piece.local), point -> {
            double sum = 0;
            for (int axis : piece.axes) {
                int direction = directions[3 * piece.id + axis];
                int i = 3 * point + axis;
                double term = settings.modified()
                        ? WeightFunction.modified(
                                scaled.get(piece.local)[i], scaledMaxima[direction], maxima[direction])
                        : WeightFunction.normalised(directional.get(piece.local)[i], common);
                sum = WeightFunction.or(sum, term);
            }
            return 1 + sum;
        }));
    }

    /** One pass of diffusion, with a mirror at the boundary. */
    private void smooth(List<double[]> weights, List<double[]> scratch) {
        Ghosts.Layer layer = ghosts.round(weights, 1);
        domain.forEach(piece -> {
            double[] own = weights.get(piece.local);
            double[] next = scratch.get(piece.local);
            piece.forPoints((point, at) -> {
                double change = 0;
                for (int axis : piece.axes) {
                    double back = layer.next(piece, point, at, axis, -1, 0) - own[point];
                    double ahead = layer.next(piece, point, at, axis, 1, 0) - own[point];
                    change += Double.isNaN(back) ? 2 * ahead : Double.isNaN(ahead) ? 2 * back : back + ahead;
                }
                next[point] = own[point] + change / 8;
            });
            System.arraycopy(next, 0, own, 0, own.length);
        });
        copies.merge(Values.of(weights), 1, Copies.Kind.PLAIN, Math::max);
    }
}
