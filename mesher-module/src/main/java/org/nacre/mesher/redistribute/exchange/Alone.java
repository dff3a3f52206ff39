package org.nacre.mesher.redistribute.exchange;

/** The exchange of a single process with itself. */
public final class Alone implements Exchange {
    /** Needs nothing installed. */
    public Alone() {}

    @Override
    public int rank() {
        return 0;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public void max(double[] values) {
        // Its own values are the greatest.
    }

    @Override
    public void transfer(double[] out, int[] outCounts, double[] in, int[] inCounts) {
        System.arraycopy(out, 0, in, 0, outCounts[0]);
    }
}
