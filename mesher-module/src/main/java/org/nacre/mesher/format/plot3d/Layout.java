package org.nacre.mesher.format.plot3d;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One way in which a Plot3D file may be stored. Nothing in a file says which.
 *
 * @param realBytes 4 or 8, or 0 for text
 * @param records whether Fortran's marks of length stand round each record
 * @param multi whether it starts with the number of blocks
 */
record Layout(int realBytes, ByteOrder order, boolean records, boolean multi, int dimension, boolean blanked) {
    /** Every layout, with the more usual ones first. */
    static List<Layout> all(boolean text) {
        List<Layout> layouts = new ArrayList<>();
        for (int bits = 0; bits < (text ? 8 : 64); bits++) {
            BitSet has = BitSet.valueOf(new long[] {bits});
            layouts.add(new Layout(
                    text ? 0 : has.get(3) ? Float.BYTES : Double.BYTES,
                    has.get(4) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                    !text && !has.get(5),
                    !has.get(1),
                    has.get(2) ? 2 : 3,
                    has.get(0)));
        }
        return layouts;
    }

    /** The words by which the user chooses it. */
    List<String> words() {
        List<String> words = new ArrayList<>(
                List.of(dimension + "d", multi ? "multi-block" : "one-block", blanked ? "blanked" : "unblanked"));
        if (realBytes > 0) {
            words.add(realBytes == Float.BYTES ? "single" : "double");
            words.add(order.equals(ByteOrder.BIG_ENDIAN) ? "big-endian" : "little-endian");
            words.add(records ? "records" : "stream");
        }
        return words;
    }

    /** The room that a record takes: bytes or, in text, numbers. */
    double room(double integers, double reals) {
        return realBytes == 0 ? integers + reals : Integer.BYTES * (integers + (records ? 2 : 0)) + realBytes * reals;
    }

    /** The room that a block of a grid takes. */
    double gridRoom(Records.Size size) {
        return room(blanked ? size.points() : 0, dimension * size.points());
    }

    /** The room that a block of a solution takes. */
    double solutionRoom(Records.Size size) {
        return room(0, QReader.CONSTANTS.size()) + room(0, (dimension + 2) * size.points());
    }

    @Override
    public String toString() {
        return String.join(",", words());
    }
}
