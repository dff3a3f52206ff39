package org.nacre.viewer.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.nacre.mesher.job.CellQuality.Measure;

/** The cells whose quality is above {@code low} and at most {@code high}; of more than {@code most}, the worst. */
public record Band(Measure measure, double low, double high, int most) {
    /** More loose cells than this would fill the memory, and hide each other. */
    public static final int MOST = 100_000;

    /** The worst cells of all. */
    public static Band worst(Measure measure, int count) {
        return new Band(measure, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, count);
    }

    /** The bins of a measure's histogram, ascending. */
    public static List<Band> bins(Measure measure) {
        List<Band> bins = new ArrayList<>();
        double low = Double.NEGATIVE_INFINITY;
        for (double bound : measure.bounds()) {
            bins.add(new Band(measure, low, bound, MOST));
            low = bound;
        }
        bins.add(new Band(measure, low, Double.POSITIVE_INFINITY, MOST));
        return bins;
    }

    /** Whether a value is in the band. */
    public boolean holds(double value) {
        return value > low && value <= high;
    }

    /** The range in words, such as "15 to 30". */
    public String range() {
        if (Double.isInfinite(low)) {
            return "up to " + Legend.number(high);
        }
        return Double.isInfinite(high)
                ? "above " + Legend.number(low)
                : Legend.number(low) + " to " + Legend.number(high);
    }

    /** The cells, the worst first. */
    List<Integer> select(IntToDoubleFunction values, int cellCount) {
        double sign = measure.lessIsBetter() ? 1 : -1;
        Comparator<Integer> bestFirst = Comparator.comparingDouble(cell -> sign * values.applyAsDouble(cell));
        var kept = new PriorityQueue<>(bestFirst);
        for (int cell = 0; cell < cellCount; cell++) {
            double value = values.applyAsDouble(cell);
            if (holds(value) && (kept.size() < most || sign * value > sign * values.applyAsDouble(kept.element()))) {
                kept.add(cell);
                if (kept.size() > most) {
                    kept.remove();
                }
            }
        }
        return kept.stream().sorted(bestFirst.reversed()).toList();
    }
}
