package org.nacre.mesher.redistribute.blocks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.nacre.mesher.numerics.IndexBox;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.redistribute.exchange.Exchange;

/**
 * The {@link Equation} for shifts that are constant on small boxes of points. It carries a correction across the whole
 * grid in one step, so that the number of iterations hardly grows with the grid. Every rank solves all of it.
 */
final class Coarse {
    /** The points of a box, unless that would make too many boxes. */
    private static final double POINTS = 64;

    private static final double MOST_BOXES = 50_000;

    /** The steps between boxes make this equation too stiff, by about the number of cells along one. */
    private static final double GAIN = 0.7;

    private final Domain domain;
    private final List<Equation> equations;
    private final double edge;
    private final int[] firstBoxes;

    /** For each piece and point, its box; -1 for a copy that is not the owner. */
    private final List<int[]> boxes;

    private final Multigrid multigrid;
    private double[] correction = new double[0];

    /** Takes factorised equations, and arrays of three values for each point that it may overwrite. */
    Coarse(Domain domain, Copies copies, List<Equation> equations, List<double[]> scratch) {
        this.domain = domain;
        this.equations = equations;
        List<IndexBox> pieces = domain.partition().boxes;
        double cells = (double) pieces.stream().mapToLong(Partition::cells).sum();
        edge = StrictMath.pow(Math.max(POINTS, cells / MOST_BOXES), 1.0 / Partition.dimension(pieces.get(0)));
        firstBoxes = new int[pieces.size() + 1];
        for (int id = 0; id < pieces.size(); id++) {
            firstBoxes[id + 1] = firstBoxes[id] + lattice(pieces.get(id)).count();
        }
        boxes = domain.map(this::boxes);
        domain.forEach(piece -> Arrays.setAll(
                scratch.get(piece.local),
                i -> equations.get(piece.local).isFree(i) ? 1 + 3 * boxes.get(piece.local)[i / 3] + i % 3 : 0));
        copies.follow(Values.of(scratch), 3, Copies.Kind.VECTOR);
        domain.forEach(piece -> copies.forFollowers(piece, point -> boxes.get(piece.local)[point] = -1));
        double[] entries = Exchange.joined(domain.map(piece -> entries(piece, scratch.get(piece.local))));
        multigrid =
                new Multigrid(3 * firstBoxes[pieces.size()], domain.exchange().gather(entries));
    }

    /** Solves for a residual, and returns the scalar product of the two. */
    double solve(List<double[]> residual) {
        double[] sums = new double[3 * firstBoxes[firstBoxes.length - 1]];
        Arrays.fill(sums, Double.NEGATIVE_INFINITY);
        domain.forEach(piece -> {
            Arrays.fill(sums, 3 * firstBoxes[piece.id], 3 * firstBoxes[piece.id + 1], 0);
            Equation equation = equations.get(piece.local);
            int[] own = boxes.get(piece.local);
            double[] values = residual.get(piece.local);
            for (int point = 0; point < own.length; point++) {
                for (int c = 0; c < 3 && own[point] >= 0; c++) {
                    sums[3 * own[point] + c] += equation.isFree(3 * point + c) ? values[3 * point + c] : 0;
                }
            }
        });
        domain.exchange().max(sums);
        correction = multigrid.solve(sums);
        double product = 0;
        for (int i = 0; i < sums.length; i++) {
            correction[i] *= GAIN * edge;
            product += correction[i] * sums[i];
        }
        return product;
    }

    /** Adds the last solution to the values of the owners. */
    void addTo(Piece piece, double[] values) {
        Equation equation = equations.get(piece.local);
        int[] own = boxes.get(piece.local);
        for (int point = 0; point < own.length; point++) {
            for (int c = 0; c < 3 && own[point] >= 0; c++) {
                values[3 * point + c] += equation.isFree(3 * point + c) ? correction[3 * own[point] + c] : 0;
            }
        }
    }

    private IndexBox lattice(IndexBox piece) {
        int[] counts = new int[3];
        Arrays.setAll(counts, axis -> (int) Math.max(1, Math.round((piece.size(axis) - 1) / edge)));
        return IndexBox.whole(0, counts[0], counts[1], counts[2]);
    }

    private int[] boxes(Piece piece) {
        IndexBox lattice = lattice(piece.box);
        int[] own = new int[piece.count];
        piece.forPoints((point, at) -> {
            own[point] = firstBoxes[piece.id];
            for (int axis : piece.axes) {
                own[point] += at[axis] * lattice.size(axis) / piece.size[axis] * lattice.stride(axis);
            }
        });
        return own;
    }

    /** Takes each shift's unknown here, counted from 1 and with the sign of its axis; 0 for one that is locked. */
    private double[] entries(Piece piece, double[] unknowns) {
        Long2DoubleOpenHashMap sums = new Long2DoubleOpenHashMap();
        equations.get(piece.local).forTerms((from, to, coefficient) -> {
            int first = (int) unknowns[from];
            int second = to < 0 ? 0 : (int) unknowns[to];
            if (first != second) {
                add(sums, first, first, coefficient);
                add(sums, second, second, coefficient);
                add(sums, first, second, -coefficient);
                add(sums, second, first, -coefficient);
            }
        });
        DoubleArrayList entries = new DoubleArrayList();
        sums.long2DoubleEntrySet()
                .forEach(entry -> entries.addElements(entries.size(), new double[] {
                    Pairs.first(entry.getLongKey()), Pairs.second(entry.getLongKey()), entry.getDoubleValue()
                }));
        return entries.toDoubleArray();
    }

    private static void add(Long2DoubleOpenHashMap sums, int row, int column, double value) {
        if (row != 0 && column != 0) {
            sums.addTo(Pairs.directed(Math.abs(row) - 1, Math.abs(column) - 1), row < 0 == column < 0 ? value : -value);
        }
    }
}
