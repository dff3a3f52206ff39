package org.nacre.mesher.redistribute.blocks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nacre.mesher.numerics.Groups;

/**
 * Roughly solves a small symmetric system, by one cycle of algebraic multigrid with plain aggregation (Vaněk, Mandel
 * and Brezina, Computing 56, 1996). The result is a fixed linear function, so it can precondition conjugate gradients.
 */
final class Multigrid {
    /** An entry is strong if it has this share of the greatest in its row and of that in its column. */
    private static final double STRONG = 0.25;

    /** A step that is constant on aggregates falls short, so it is lengthened. Below 2 the cycle stays definite. */
    private static final double OVERSHOOT = 1.6;

    private final int count;
    private final double[] diagonal;

    /** The entries off the diagonal, by rows. */
    private final int[] starts;

    private final int[] columns;
    private final double[] values;

    /** For each unknown its aggregate, and the sign with which it follows that; 0 if it is in none. */
    private final int[] aggregates;

    private final byte[] signs;
    private final @Nullable Multigrid coarser;

    /** Takes entries as row, column and value, which add up. A row without any stays 0. */
    Multigrid(int count, double[] entries) {
        this.count = count;
        diagonal = new double[count];
        starts = new int[count + 1];
        Groups rows = new Groups(
                IntStream.range(0, entries.length / 3)
                        .map(entry -> (int) entries[3 * entry])
                        .toArray(),
                count);
        IntArrayList allColumns = new IntArrayList();
        DoubleArrayList allValues = new DoubleArrayList();
        int[] places = new int[count];
        Arrays.fill(places, -1);
        for (int row = 0; row < count; row++) {
            for (int at = rows.start(row); at < rows.start(row + 1); at++) {
                int column = (int) entries[3 * rows.member(at) + 1];
                double value = entries[3 * rows.member(at) + 2];
                if (column == row) {
                    diagonal[row] += value;
                } else if (places[column] >= starts[row]) {
                    allValues.set(places[column], allValues.getDouble(places[column]) + value);
                } else {
                    places[column] = allColumns.size();
                    allColumns.add(column);
                    allValues.add(value);
                }
            }
            starts[row + 1] = allColumns.size();
        }
        columns = allColumns.toIntArray();
        values = allValues.toDoubleArray();
        aggregates = new int[count];
        signs = new byte[count];
        int coarseCount = aggregate();
        coarser = coarseCount == 0 ? null : new Multigrid(coarseCount, coarseEntries());
    }

    double[] solve(double[] right) {
        double[] solution = new double[count];
        cycle(right, solution);
        return solution;
    }

    private void cycle(double[] right, double[] solution) {
        for (int row = 0; row < count; row++) {
            relax(row, right, solution);
        }
        if (coarser != null) {
            double[] coarseRight = new double[coarser.count];
            for (int row = 0; row < count; row++) {
                coarseRight[aggregates[row]] += signs[row] * residual(row, right, solution);
            }
            double[] correction = coarser.solve(coarseRight);
            if (3 * coarser.count <= count) {
                coarser.cycle(coarseRight, correction);
            }
            for (int row = 0; row < count; row++) {
                solution[row] += OVERSHOOT * signs[row] * correction[aggregates[row]];
            }
        }
        for (int row = count - 1; row >= 0; row--) {
            relax(row, right, solution);
        }
    }

    private void relax(int row, double[] right, double[] solution) {
        if (diagonal[row] > 0) {
            solution[row] += residual(row, right, solution) / diagonal[row];
        }
    }

    private double residual(int row, double[] right, double[] solution) {
        double residual = right[row] - diagonal[row] * solution[row];
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            residual -= values[at] * solution[columns[at]];
        }
        return residual;
    }

    /** Unknowns whose strong neighbours are all free gather them, and the rest join a neighbour. Returns the count. */
    private int aggregate() {
        double[] greatest = new double[count];
        for (int row = 0; row < count; row++) {
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                greatest[row] = Math.max(greatest[row], Math.abs(values[at]));
            }
        }
        int made = 0;
        for (int row = 0; row < count; row++) {
            double own = greatest[row];
            int[] strong = IntStream.range(starts[row], starts[row + 1])
                    .filter(at -> Math.abs(values[at]) > STRONG * Math.max(own, greatest[columns[at]]))
                    .toArray();
            if (signs[row] == 0 && strong.length > 0 && Arrays.stream(strong).allMatch(at -> signs[columns[at]] == 0)) {
                aggregates[row] = made++;
                signs[row] = 1;
                for (int at : strong) {
                    follow(columns[at], row, values[at]);
                }
            }
        }
        byte[] gathered = signs.clone();
        for (int row = 0; row < count; row++) {
            double best = 0;
            for (int at = starts[row]; gathered[row] == 0 && at < starts[row + 1]; at++) {
                if (gathered[columns[at]] != 0 && Math.abs(values[at]) > best) {
                    best = Math.abs(values[at]);
                    follow(row, columns[at], values[at]);
                }
            }
        }
        return made;
    }

    /** An entry is positive between pieces whose axes run against each other. */
    private void follow(int unknown, int leader, double entry) {
        aggregates[unknown] = aggregates[leader];
        signs[unknown] = (byte) (entry < 0 ? signs[leader] : -signs[leader]);
    }

    private double[] coarseEntries() {
        DoubleArrayList entries = new DoubleArrayList();
        for (int row = 0; row < count; row++) {
            double own = diagonal[row];
            for (int at = starts[row]; signs[row] != 0 && at < starts[row + 1]; at++) {
                double value = signs[row] * signs[columns[at]] * values[at];
                if (aggregates[columns[at]] == aggregates[row]) {
                    own += value;
                } else if (value != 0) {
                    entries.addElements(entries.size(), new double[] {aggregates[row], aggregates[columns[at]], value});
                }
            }
            entries.addElements(
                    entries.size(), new double[] {aggregates[row], aggregates[row], signs[row] == 0 ? 0 : own});
        }
        return entries.toDoubleArray();
    }
}
