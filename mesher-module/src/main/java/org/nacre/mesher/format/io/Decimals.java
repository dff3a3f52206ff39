package org.nacre.mesher.format.io;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The one syntax of real numbers in text files. */
public final class Decimals {
    private static final Pattern NAN = Pattern.compile("(?i)[-+]?nan");
    private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?inf(inity)?");

    private Decimals() {}

    /**
     * The value of a decimal number, or NaN. Fortran writes D for E, and nothing before an exponent of three digits.
     */
    public static double parse(String word) {
        int length = word.length();
        // Java would also take hexadecimal numbers, a type's letter at the end, and control characters at either end.
        if (length == 0
                || word.charAt(0) <= ' '
                || !endsMantissa(word.charAt(length - 1))
                || word.indexOf('x') >= 0
                || word.indexOf('X') >= 0) {
            return Double.NaN;
        }
        int sign = length - 4;
        boolean bare = sign > 1
                && (word.charAt(sign) == '-' || word.charAt(sign) == '+')
                && endsMantissa(word.charAt(sign - 1))
                && word.indexOf('.') >= 0;
        String marked = bare ? word.substring(0, sign) + "e" + word.substring(sign) : word;
        try {
            return Double.parseDouble(marked.replace('D', 'e').replace('d', 'e'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static boolean endsMantissa(char c) {
        return c == '.' || (c >= '0' && c <= '9');
    }

    /** The value of a decimal number or of a word for NaN or an infinity, if it is one of these. */
    public static OptionalDouble parseAny(String word) {
        double value = parse(word);
        if (!Double.isNaN(value) || NAN.matcher(word).matches()) {
            return OptionalDouble.of(value);
        }
        return INFINITY.matcher(word).matches()
                ? OptionalDouble.of(word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                : OptionalDouble.empty();
    }
}
