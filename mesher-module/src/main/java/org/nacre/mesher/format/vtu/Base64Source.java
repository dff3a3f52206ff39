package org.nacre.mesher.format.vtu;

import java.io.IOException;
import java.util.Arrays;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Words;

/** Decodes base64 that may have padding in the middle, because VTK encodes a header and its data apart. */
final class Base64Source implements BinaryArrays.Source {
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final int[] DIGITS = new int[256];

    static {
        Arrays.setAll(DIGITS, ALPHABET::indexOf);
    }

    private final ByteInput in;
    private final Words words;
    private int bits;
    private int bitCount;

    Base64Source(ByteInput in, Words words) {
        this.in = in;
        this.words = words;
    }

    @Override
    public void read(byte[] into, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int c = words.peek();
            if (c == '=') {
                bitCount = 0;
            } else if (c < 0 || DIGITS[c] < 0) {
                throw words.unexpected(words.word(), "more of an array in base64");
            } else {
                bits = (bits << 6) | DIGITS[c];
                bitCount += 6;
            }
            in.next();
            if (bitCount >= Byte.SIZE) {
                bitCount -= Byte.SIZE;
                into[done++] = (byte) (bits >> bitCount);
            }
        }
    }
}
