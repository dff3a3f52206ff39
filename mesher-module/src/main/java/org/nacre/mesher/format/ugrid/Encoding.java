package org.nacre.mesher.format.ugrid;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nacre.mesher.format.io.Source;

/** How a UGRID file is stored, which the part of its name before {@code .ugrid} says, as in {@code wing.lb8.ugrid}. */
record Encoding(boolean binary, ByteOrder order, boolean records, int realBytes, int integerBytes) {
    /** Little-endian or not, a stream or Fortran's records, the size of reals, and long integers or not. */
    static final String SUFFIX = "\\.(l?)([br])([48])(l?)";

    static Encoding of(Path file) {
        Matcher name = Pattern.compile(SUFFIX + "\\.ugrid$").matcher(Source.name(file));
        if (!name.find()) {
            return new Encoding(false, ByteOrder.BIG_ENDIAN, false, Double.BYTES, Integer.BYTES);
        }
        return new Encoding(
                true,
                name.group(1).isEmpty() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                name.group(2).equals("r"),
                Integer.parseInt(name.group(3)),
                name.group(4).isEmpty() ? Integer.BYTES : Long.BYTES);
    }
}
