package org.nacre.mesher.format.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text in UTF-16 or UTF-32, as the bytes of UTF-8. */
final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] characters = new char[1 << 13];
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    private Utf8Stream(Reader reader) {
        this.reader = reader;
    }

    /** Converts a stream that starts as UTF-16 or UTF-32, and passes any other on as it is. */
    static InputStream of(InputStream stream) throws IOException {
        PushbackInputStream whole = new PushbackInputStream(stream, Integer.BYTES);
        byte[] head = whole.readNBytes(Integer.BYTES);
        whole.unread(head);
        Charset charset = Lines.charset(head);
        return charset.equals(StandardCharsets.ISO_8859_1)
                ? whole
                : new Utf8Stream(new InputStreamReader(whole, charset));
    }

    @Override
    public int read() throws IOException {
        return fill() ? Byte.toUnsignedInt(bytes.get()) : -1;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(into, from, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (!bytes.hasRemaining()) {
            int count = Math.max(0, reader.read(characters));
            bytes = StandardCharsets.UTF_8.encode(CharBuffer.wrap(characters, 0, count));
        }
        return bytes.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
