package org.nacre.mesher.format.io;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, however it was saved.
 *
 * <p>UTF-16 and UTF-32 are told by their byte order mark or their zero bytes. Any other line is UTF-8 if it can be, and
 * else Windows-1252, which has all the letters of Latin-1. Lines end in LF, CR LF or CR.
 */
final class Lines implements Closeable {
    /** Keeps a file that is not text from filling the memory. */
    private static final int MAX_LENGTH = 1 << 20;

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final Reader reader;
    private final boolean holdsBytes;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int at;
    private int end;
    private boolean afterReturn;
    private long number;

    private Lines(InputStream stream, Charset charset) {
        reader = new InputStreamReader(stream, charset);
        holdsBytes = charset.equals(StandardCharsets.ISO_8859_1);
    }

    static Lines open(Path file) throws IOException {
        InputStream stream = new BufferedInputStream(Source.open(file));
        try {
            stream.mark(Integer.BYTES);
            byte[] head = stream.readNBytes(Integer.BYTES);
            stream.reset();
            return new Lines(stream, charset(head));
        } catch (IOException e) {
            stream.close();
            throw e;
        }
    }

    /** Judges by the first character, which is a byte order mark or ASCII. Latin-1 stands for plain bytes. */
    static Charset charset(byte[] head) {
        for (String name : new String[] {"UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"}) {
            Charset charset = Charset.forName(name);
            String start = new String(head, charset);
            // The decoders of UTF-32 swallow the mark.
            boolean marked = head.length == Integer.BYTES && (start.isEmpty() || start.charAt(0) == '\uFEFF');
            if (marked || (!start.isEmpty() && start.charAt(0) > 0 && start.charAt(0) < 0x80)) {
                return charset;
            }
        }
        return StandardCharsets.ISO_8859_1;
    }

    /** The number of the line that was read last, from 1. */
    long number() {
        return number;
    }

    /** The next line without its end, or null after the last. */
    @Nullable
    String next() throws IOException {
        line.setLength(0);
        if (afterReturn && fill() && buffer[at] == '\n') {
            at++;
        }
        afterReturn = false;
        if (!fill()) {
            return null;
        }
        number++;
        int bits = 0;
        while (fill()) {
            int start = at;
            while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
                bits |= buffer[at++];
            }
            if (line.append(buffer, start, at - start).length() > MAX_LENGTH) {
                throw new IOException("line " + number + ": it is longer than " + MAX_LENGTH + " characters");
            }
            if (at < end) {
                afterReturn = buffer[at++] == '\r';
                break;
            }
        }
        return holdsBytes && bits >= 0x80
                ? decode(line.toString().getBytes(StandardCharsets.ISO_8859_1))
                : line.toString();
    }

    /** Up to a number of the characters that come next, without taking them. */
    String peek(int length) throws IOException {
        return fill() ? new String(buffer, at, Math.min(length, end - at)) : "";
    }

    private boolean fill() throws IOException {
        if (at >= end) {
            at = 0;
            end = reader.read(buffer);
        }
        return at < end;
    }

    /** Takes bytes as UTF-8 if they can be, and else as Windows-1252. */
    static String decode(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, WINDOWS);
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
