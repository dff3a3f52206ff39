package org.nacre.mesher.job;

/** Refuses work that cannot fit in the heap, before it starts. The usual cause is a length in the wrong unit. */
final class Heap {
    /** An array may have this many values for each item, and must be indexed by an int. */
    private static final double VALUES_PER_ITEM = 9;

    private Heap() {}

    /** Takes the number and the name of some items, the start of a sentence about them, and what to do. */
    static void require(double count, String items, double bytesPerItem, String subject, String advice) {
        double heap = (double) Runtime.getRuntime().maxMemory();
        String start = subject + " about " + Figures.text(count) + " " + items;
        Require.that(
                count * bytesPerItem <= heap,
                start + ", which need " + Figures.text(count * bytesPerItem / 1e9) + " GB, but "
                        + Figures.text(heap / 1e9) + " GB are available; " + advice);
        Require.that(
                VALUES_PER_ITEM * count < Integer.MAX_VALUE,
                start + ", which is more than one mesh can have; " + advice);
    }
}
