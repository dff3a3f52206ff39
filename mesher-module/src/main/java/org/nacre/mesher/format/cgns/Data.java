package org.nacre.mesher.format.cgns;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.nacre.mesher.format.io.BinaryOutput;

/**
 * An array that is to be written. Its numbers are produced only then.
 *
 * @param type {@code C1}, {@code I4}, {@code R4} or {@code R8}, as CGNS calls them
 * @param sizes its dimensions, with the one that runs fastest first
 */
record Data(String type, List<Integer> sizes, Item item) {
    /** Writes one number. */
    interface Item {
        void write(BinaryOutput out, int index) throws IOException;
    }

    private Data(String type, int[] sizes, Item item) {
        this(type, Arrays.stream(sizes).boxed().toList(), item);
    }

    static Data text(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new Data("C1", List.of(bytes.length), (out, i) -> out.int8(bytes[i]));
    }

    static Data integers(int... values) {
        return new Data("I4", List.of(values.length), (out, i) -> out.int32(values[i]));
    }

    static Data floats(double... values) {
        return new Data("R4", List.of(values.length), (out, i) -> out.int32(Float.floatToIntBits((float) values[i])));
    }

    static Data doubles(IntToDoubleFunction value, int... sizes) {
        return new Data("R8", sizes, (out, i) -> out.float64(value.applyAsDouble(i)));
    }

    /** Several lists of whole numbers, all of one length. */
    static Data rows(int[]... rows) {
        return integers(Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray())
                .inRowsOf(rows[0].length);
    }

    /** The same numbers in two dimensions. */
    Data inRowsOf(int length) {
        return new Data(type, List.of(length, count() / length), item);
    }

    int count() {
        return sizes.stream().reduce(1, Math::multiplyExact);
    }

    /** The bytes of one number. */
    int width() {
        return type.charAt(1) - '0';
    }
}
