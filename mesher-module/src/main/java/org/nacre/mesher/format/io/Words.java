package org.nacre.mesher.format.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The words and numbers in the text of a {@link ByteInput}, wherever its lines end. */
public final class Words {
    private static final int MAX_LENGTH = 1 << 14;
    private static final int MAX_DIGITS = 18;
    private static final int DOS_END = 0x1A;

    private final ByteInput in;
    private final boolean[] endsWord = new boolean[256];
    private final boolean comments;
    private final byte[] word = new byte[MAX_LENGTH];
    private int length;

    /**
     * Reads from the current place.
     *
     * @param punctuation the characters that end a word, and are words themselves
     * @param comments whether the comments of C++ count as blanks
     */
    public Words(ByteInput in, String punctuation, boolean comments) {
        this.in = in;
        this.comments = comments;
        for (int c = 0; c < endsWord.length; c++) {
            endsWord[c] = isBlank(c) || punctuation.indexOf(c) >= 0;
        }
    }

    private static boolean isBlank(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || c == DOS_END;
    }

    /** Skips blanks, and returns the byte after them without taking it; -1 at the end. */
    public int peek() throws IOException {
        while (true) {
            int c = in.peek(0);
            if (isBlank(c)) {
                in.next();
            } else if (!startsComment(c)) {
                return c;
            } else if (in.skip("/*")) {
                in.skipPast("*/");
            } else {
                while (in.peek(0) >= 0 && in.peek(0) != '\n' && in.peek(0) != '\r') {
                    in.next();
                }
            }
        }
    }

    private boolean startsComment(int c) throws IOException {
        return comments && c == '/' && (in.peek(1) == '/' || in.peek(1) == '*');
    }

    /** Takes a character if it comes next, and says whether it did. */
    public boolean accept(char mark) throws IOException {
        return peek() == mark && in.next() == mark;
    }

    /** Takes a character that must come next. */
    public void expect(char mark) throws IOException {
        if (!accept(mark)) {
            throw unexpected(word(), "'" + mark + "'");
        }
    }

    /** Takes a word that must come next. */
    public void expect(String expected) throws IOException {
        String found = word();
        if (!found.equals(expected)) {
            throw unexpected(found, "'" + expected + "'");
        }
    }

    /** The next word; empty at the end. */
    public String word() throws IOException {
        scan();
        return text();
    }

    /** All before the first of some characters, or before the end. */
    public String until(String stops) throws IOException {
        length = 0;
        while (in.peek(0) >= 0 && stops.indexOf(in.peek(0)) < 0) {
            append();
        }
        return text();
    }

    /** The next word, which must be a whole number. */
    public long integer() throws IOException {
        scan();
        int first = length > 1 && (word[0] == '-' || word[0] == '+') ? 1 : 0;
        boolean valid = length > 0 && length - first <= MAX_DIGITS;
        long value = 0;
        for (int i = first; valid && i < length; i++) {
            valid = word[i] >= '0' && word[i] <= '9';
            value = 10 * value + word[i] - '0';
        }
        if (!valid) {
            throw unexpected(text(), "a whole number");
        }
        return word[0] == '-' ? -value : value;
    }

    /** The next word, which must be a finite number. Its exponent may follow Fortran's D. */
    public double real() throws IOException {
        String text = word();
        double value = Decimals.parse(text);
        if (!Double.isFinite(value)) {
            throw unexpected(text, "a finite number");
        }
        return value;
    }

    /** The next word, which must be a number, but may be infinite or NaN, as the values of a field may. */
    public double anyReal() throws IOException {
        String text = word();
        return Decimals.parseAny(text).orElseThrow(() -> unexpected(text, "a number"));
    }

    /** Checks that a number from the file is at least 0 and below a limit. */
    public int below(long limit, long value, String what) throws IOException {
        if (value < 0 || value >= limit) {
            throw in.error(what + " is " + value + ", which is outside the range from 0 to " + (limit - 1));
        }
        return (int) value;
    }

    /** Checks that a number from the file can be the size of a list. It may still be false: reserve no room by it. */
    public int count(long value) throws IOException {
        return below(Integer.MAX_VALUE, value, "a count");
    }

    /** The failure of finding a word, or none, in place of something else. */
    public IOException unexpected(String found, String expected) {
        return in.error("expected " + expected + ", but found "
                + (found.isEmpty() ? "the end of the file; it is cut short" : TextInput.quote(found)));
    }

    private void scan() throws IOException {
        length = 0;
        int c = peek();
        if (c >= 0 && endsWord[c]) {
            append();
            return;
        }
        for (; c >= 0 && !endsWord[c] && !startsComment(c); c = in.peek(0)) {
            append();
        }
    }

    private void append() throws IOException {
        if (length == MAX_LENGTH) {
            throw in.error("a word is longer than " + MAX_LENGTH + " bytes");
        }
        word[length++] = (byte) in.next();
    }

    private String text() {
        for (int i = 0; i < length; i++) {
            if (word[i] < 0) {
                return Lines.decode(Arrays.copyOf(word, length));
            }
        }
        return new String(word, 0, length, StandardCharsets.ISO_8859_1);
    }
}
