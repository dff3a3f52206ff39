package org.nacre.mesher.redistribute.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.nacre.mesher.numerics.IndexBox;
import org.nacre.mesher.redistribute.exchange.Exchange;

/**
 * Brings the values of a grid to the first rank, a box and a variable at a time, so that it can write them without
 * holding them all. The other ranks {@link #serve} until it says that it is {@link #done}.
 *
 * <p>The variables are x, y and z, then the blanking, then the values of the solution.
 */
public final class Gatherer {
    /** The number of the blanking. */
    private static final int BLANKING = 3;

    /** The number of the solution's first value. */
    public static final int SOLUTION = 4;

    private static final int NO_MORE = -1;

    private final List<IndexBox> own;
    private final Partition partition;
    private final Portion part;
    private final Exchange exchange;

    Gatherer(List<IndexBox> own, Partition partition, Portion part, Exchange exchange) {
        this.own = own;
        this.partition = partition;
        this.part = part;
        this.exchange = exchange;
    }

    /** On the first rank: one variable at the points of a box. */
    public double[] values(IndexBox box, int variable) {
        exchange.gather(new double[] {variable, box.block(), box.i(), box.j(), box.k(), box.ni(), box.nj(), box.nk()});
        double[] answers = answer(box, variable);
        double[] values = new double[box.count()];
        int[] at = {0};
        for (IndexBox piece : partition.boxes) {
            box.common(piece).ifPresent(common -> {
                for (int row = 0; row < common.count(); row += common.ni(), at[0] += common.ni()) {
                    System.arraycopy(answers, at[0], values, common.numberIn(box, row), common.ni());
                }
            });
        }
        return values;
    }

    /** On the first rank: some variables, side by side at each point of a box. */
    public double[] interleaved(IndexBox box, int first, int width) {
        double[] all = new double[width * box.count()];
        for (int variable = 0; variable < width; variable++) {
            double[] own = values(box, first + variable);
            for (int point = 0; point < own.length; point++) {
                all[width * point + variable] = own[point];
            }
        }
        return all;
    }

    /** On the first rank: lets the others go. */
    public void done() {
        exchange.gather(new double[] {NO_MORE});
    }

    /** On the other ranks: answers the first. */
    public void serve() {
        while (true) {
            int[] wish = Arrays.stream(exchange.gather(new double[0]))
                    .mapToInt(number -> (int) number)
                    .toArray();
            if (wish[0] == NO_MORE) {
                return;
            }
            answer(new IndexBox(wish[1], wish[2], wish[3], wish[4], wish[5], wish[6], wish[7]), wish[0]);
        }
    }

    private double[] answer(IndexBox box, int variable) {
        List<double[]> arrays =
                variable < BLANKING ? part.xyz() : variable < SOLUTION ? part.blanking() : part.solution();
        int width = variable < BLANKING ? 3 : variable < SOLUTION ? 1 : part.width();
        int component = variable < BLANKING ? variable : Math.max(0, variable - SOLUTION);
        List<double[]> answers = new ArrayList<>();
        for (int local = 0; local < own.size(); local++) {
            IndexBox piece = own.get(local);
            double[] array = arrays.get(local);
            box.common(piece).ifPresent(common -> {
                double[] values = new double[common.count()];
                for (int row = 0; row < values.length; row += common.ni()) {
                    int start = common.numberIn(piece, row);
                    for (int i = 0; i < common.ni(); i++) {
                        values[row + i] = array[width * (start + i) + component];
                    }
                }
                answers.add(values);
            });
        }
        List<double[]> parts = new ArrayList<>(Collections.nCopies(exchange.size(), new double[0]));
        parts.set(0, Exchange.joined(answers));
        return Exchange.joined(exchange.swap(parts));
    }
}
