package org.nacre.mesher.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nacre.cad.geometry.Vec3;

/** How one measure is spread over the cells or the faces of a mesh, and where it is worst. Not for several threads. */
public final class Histogram {
    private static final int PLACES = 5;

    private final Measure measure;
    private final double[] bounds;
    private final long[] counts;
    private final List<Spot> worst = new ArrayList<>();

    /** The value that is to be beaten for a place among the worst; NaN while there is room. */
    private double mildest = Double.NaN;

    /** A cell or a face, by its value and its centre. */
    public record Spot(double value, Vec3 place) {}

    Histogram(Measure measure) {
        this.measure = measure;
        bounds = measure.bounds().stream().mapToDouble(Double::doubleValue).toArray();
        counts = new long[bounds.length + 1];
    }

    /** Adds what some histograms of the same measure hold, in their order. */
    static Histogram sum(Measure measure, List<Histogram> parts) {
        Histogram sum = new Histogram(measure);
        for (Histogram part : parts) {
            Arrays.setAll(sum.counts, i -> sum.counts[i] + part.counts[i]);
            part.worst.forEach(spot -> sum.rank(spot.value(), spot.place()));
        }
        return sum;
    }

    /** What is measured. */
    public Measure measure() {
        return measure;
    }

    /** The number of values up to each bound and above the one before it, and last that above all. */
    public List<Long> counts() {
        return Arrays.stream(counts).boxed().toList();
    }

    /** The few worst, the worst first; empty if nothing was measured. */
    public List<Spot> worst() {
        return List.copyOf(worst);
    }

    /** Takes a value that is not a number, as of a cell with no volume, for a very bad one, and returns that. */
    double add(double value, Vec3 place) {
        double finite = count(value);
        if (!(measure.lessIsBetter() ? finite <= mildest : finite >= mildest)) {
            // A copy, so that the compiler need not allocate the places that are not kept.
            rank(finite, new Vec3(place.x(), place.y(), place.z()));
        }
        return finite;
    }

    private double count(double value) {
        double finite = Double.isFinite(value) ? value : measure.lessIsBetter() ? Float.MAX_VALUE : 0;
        int bin = 0;
        while (bin < bounds.length && finite > bounds[bin]) {
            bin++;
        }
        counts[bin]++;
        return finite;
    }

    private void rank(double value, Vec3 place) {
        int at = worst.size();
        while (at > 0
                && (measure.lessIsBetter()
                        ? value > worst.get(at - 1).value()
                        : value < worst.get(at - 1).value())) {
            at--;
        }
        if (at < PLACES) {
            worst.add(at, new Spot(value, place));
            if (worst.size() > PLACES) {
                worst.remove(PLACES);
                mildest = worst.get(PLACES - 1).value();
            }
        }
    }
}
