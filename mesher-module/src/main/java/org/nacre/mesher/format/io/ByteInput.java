package org.nacre.mesher.format.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A buffered stream of text and binary numbers that knows its place: the line or, after binary data, the offset. */
public final class ByteInput {
    private final InputStream stream;
    private final byte[] bytes = new byte[1 << 16];
    private final ByteBuffer numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    private int at;
    private int end;
    private long bufferOffset;
    private long line = 1;
    private boolean binary;

    /** Starts after any byte order mark. The caller closes the stream. */
    public ByteInput(InputStream source) throws IOException {
        this(source, false);
    }

    /** The same, but a stream that is known to be all binary is taken as it is. */
    public ByteInput(InputStream source, boolean binary) throws IOException {
        this.binary = binary;
        stream = binary ? source : Utf8Stream.of(source);
        if (!binary && peek(0) == 0xEF && peek(1) == 0xBB && peek(2) == 0xBF) {
            at += 3;
        }
        if (peek(0) < 0) {
            throw new IOException("it is empty");
        }
    }

    /** Sets the order of the bytes of numbers, which is little-endian at first. */
    public void order(ByteOrder order) {
        numbers.order(order);
    }

    /** The number of the current line, from 1. */
    public long line() {
        return line;
    }

    /** The number of bytes before the next. */
    public long offset() {
        return bufferOffset + at;
    }

    /** The next byte or one soon after it, which is not taken; -1 beyond the end. */
    public int peek(int ahead) throws IOException {
        return at + ahead < end || fill(ahead + 1) ? Byte.toUnsignedInt(bytes[at + ahead]) : -1;
    }

    /** Takes a byte of text. Lines end in LF, CR LF or CR. */
    public int next() throws IOException {
        int value = Byte.toUnsignedInt(bytes[take(1)]);
        if (value == '\n' || (value == '\r' && peek(0) != '\n')) {
            line++;
        }
        return value;
    }

    /** Takes all up to the end of a mark in ASCII. */
    public void skipPast(String mark) throws IOException {
        while (!skip(mark)) {
            if (peek(0) < 0) {
                throw error("the file ends before " + TextInput.quote(mark) + "; it is cut short");
            }
            next();
        }
    }

    /** Takes a mark in ASCII if it comes next, and says whether it did. */
    public boolean skip(String mark) throws IOException {
        for (int i = 0; i < mark.length(); i++) {
            if (peek(i) != mark.charAt(i)) {
                return false;
            }
        }
        at += mark.length();
        return true;
    }

    /** Takes a signed binary integer of 4 or 8 bytes. */
    public long integer(int size) throws IOException {
        binary = true;
        return size == Integer.BYTES ? numbers.getInt(take(size)) : numbers.getLong(take(size));
    }

    /** Takes a finite binary number of 4 or 8 bytes. */
    public double real(int size) throws IOException {
        binary = true;
        double value = size == Float.BYTES ? numbers.getFloat(take(size)) : numbers.getDouble(take(size));
        if (!Double.isFinite(value)) {
            throw error("expected a finite number, but found " + value);
        }
        return value;
    }

    /** Takes a binary double, which may be infinite or NaN. */
    public double anyReal() throws IOException {
        return Double.longBitsToDouble(integer(Long.BYTES));
    }

    /** Passes over binary data. */
    public void pass(long count) throws IOException {
        for (long left = count; left > 0; left -= bytes.length) {
            take((int) Math.min(left, bytes.length));
        }
    }

    /** Passes over binary data that is known to be there, without reading it if the stream can seek. */
    public void leap(long count) throws IOException {
        long beyond = count - (end - at);
        if (beyond <= 0) {
            at += (int) count;
            return;
        }
        stream.skipNBytes(beyond);
        bufferOffset += end + beyond;
        at = 0;
        end = 0;
    }

    /** Takes enough binary data to fill the start of an array. */
    public void read(byte[] into, int length) throws IOException {
        binary = true;
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, Math.max(1, end - at));
            System.arraycopy(bytes, take(count), into, done, count);
            done += count;
        }
    }

    /** A failure at the current place. */
    public IOException error(String cause) {
        return new IOException((binary ? "offset " + offset() : "line " + line) + ": " + cause);
    }

    private int take(int count) throws IOException {
        if (at + count > end && !fill(count)) {
            throw error("the file ends too soon; it is cut short, or a count in it is wrong");
        }
        at += count;
        return at - count;
    }

    private boolean fill(int count) throws IOException {
        System.arraycopy(bytes, at, bytes, 0, end - at);
        bufferOffset += at;
        end -= at;
        at = 0;
        end += stream.readNBytes(bytes, end, bytes.length - end);
        return end >= count;
    }
}
