package org.nacre.mesher.format.io;

import java.io.IOException;

/**
 * Text as Fortran reads a list: blanks or commas part the values, and {@code 3*0.0} repeats one. Comments run from
 * {@code #}, {@code !} or {@code %} to the end of the line. An {@code =} is a word.
 */
public final class FreeText implements NumberInput {
    /** The most values that repeats may add to those that are written out, each of which allows some more. */
    private static final long REPEATS = 1 << 21;

    private static final int REPEATS_PER_VALUE = 16;

    private final ByteInput in;
    private final Words words;
    private long allowance = REPEATS;
    private String repeated = "";
    private long repeats;

    /** Reads from the current place. */
    public FreeText(ByteInput in) {
        this.in = in;
        words = new Words(in, ",#!%=", false);
    }

    /** A number of values that a text of some bytes cannot exceed. */
    public static long mostValues(long bytes) {
        return REPEATS + REPEATS_PER_VALUE * bytes;
    }

    /** Allows more repeated values, where something other than the file vouches for their number. */
    public void allowRepeats(long count) {
        allowance += count;
    }

    /** The first character of the next word, which is not taken; -1 at the end. */
    public int peek() throws IOException {
        while (repeats == 0) {
            int c = words.peek();
            if (c == ',') {
                in.next();
            } else if (c == '#' || c == '!' || c == '%') {
                restOfLine();
            } else {
                return c;
            }
        }
        return repeated.charAt(0);
    }

    /** Whether a letter comes next. */
    public boolean atKeyword() throws IOException {
        int c = peek();
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
    }

    /** Takes the rest of the line as it is, without blanks at its ends. */
    public String restOfLine() throws IOException {
        repeats = 0;
        return words.until("\r\n").strip();
    }

    /** The next word; empty at the end. */
    public String word() throws IOException {
        if (repeats > 0) {
            repeats--;
            return repeated;
        }
        peek();
        String word = words.word();
        allowance += REPEATS_PER_VALUE;
        int star = word.indexOf('*');
        if (star < 0 || !word.matches("[1-9]\\d{0,17}\\*.+")) {
            return word;
        }
        repeats = Long.parseLong(word.substring(0, star)) - 1;
        allowance -= repeats;
        if (allowance < 0) {
            throw error(TextInput.quote(word) + " repeats a value too often for a file of this size");
        }
        repeated = word.substring(star + 1);
        return repeated;
    }

    @Override
    public long integer() throws IOException {
        String word = word();
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw unexpected(word, "a whole number");
        }
    }

    @Override
    public double real() throws IOException {
        String word = word();
        double value = Decimals.parse(word);
        if (!Double.isFinite(value)) {
            throw unexpected(word, "a finite number");
        }
        return value;
    }

    /** The failure of finding a word, or none, in place of something else. */
    public IOException unexpected(String found, String expected) {
        return words.unexpected(found, expected);
    }

    @Override
    public IOException error(String cause) {
        return in.error(cause);
    }
}
