package org.nacre.mesher.redistribute.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The processes of a run, which are called ranks. All of them make the same calls in the same order. */
public interface Exchange {

    /** This rank's number, from 0. */
    int rank();

    /** The number of ranks. */
    int size();

    /** Replaces each value with the greatest that any rank has in its place. */
    void max(double[] values);

    /** Sends a run of {@code out} to each rank in turn, and fills {@code in} with a run from each. */
    void transfer(double[] out, int[] outCounts, double[] in, int[] inCounts);

    /** The greatest of the ranks' values. */
    default double max(double value) {
        double[] values = {value};
        max(values);
        return values[0];
    }

    /** Whether something holds on any rank. */
    default boolean any(boolean here) {
        return max(here ? 1 : 0) > 0;
    }

    /** Sends each rank its part, and returns what each has sent to this one. */
    default List<double[]> swap(List<double[]> parts) {
        int[] ones = new int[size()];
        Arrays.fill(ones, 1);
        int[] outCounts = parts.stream().mapToInt(part -> part.length).toArray();
        double[] lengths = new double[size()];
        transfer(Arrays.stream(outCounts).asDoubleStream().toArray(), ones, lengths, ones);
        int[] inCounts = Arrays.stream(lengths).mapToInt(length -> (int) length).toArray();
        double[] in = new double[Arrays.stream(inCounts).sum()];
        transfer(joined(parts), outCounts, in, inCounts);
        List<double[]> received = new ArrayList<>();
        for (int from = 0, at = 0; from < size(); at += inCounts[from++]) {
            received.add(Arrays.copyOfRange(in, at, at + inCounts[from]));
        }
        return received;
    }

    /** The values of all ranks, end to end. */
    default double[] gather(double[] own) {
        return joined(swap(Collections.nCopies(size(), own)));
    }

    /** Some arrays, end to end. */
    static double[] joined(List<double[]> parts) {
        double[] all = new double[parts.stream().mapToInt(part -> part.length).sum()];
        int at = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, all, at, part.length);
            at += part.length;
        }
        return all;
    }
}
