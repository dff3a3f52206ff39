package org.nacre.mesher.numerics;

/** Two vertex numbers as one key. */
public final class Pairs {
    private Pairs() {}

    /** A key that tells (a, b) from (b, a). */
    public static long directed(int a, int b) {
        return (long) a << 32 | b;
    }

    /** The same key for (a, b) and (b, a). */
    public static long unordered(int a, int b) {
        return a < b ? directed(a, b) : directed(b, a);
    }

    /** The first number of a key. */
    public static int first(long key) {
        return (int) (key >>> 32);
    }

    /** The second number of a key. */
    public static int second(long key) {
        return (int) key;
    }

    /** A key for a priority queue that serves the least key first, so that the greatest positive weight comes first. */
    public static long ranked(double weight, int item) {
        return directed(Integer.MAX_VALUE - Float.floatToIntBits((float) weight), item);
    }
}
