package org.nacre.mesher.format.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.nacre.mesher.mesh.Mesh;

/** A buffered stream of numbers, which are little-endian at first, and UTF-8 text. */
public final class BinaryOutput implements Closeable {
    private final OutputStream stream;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    /** Takes over a stream, and closes it in the end. */
    public BinaryOutput(OutputStream stream) {
        this.stream = stream;
    }

    /** Changes the order of the bytes of numbers. */
    public void order(ByteOrder order) {
        buffer.order(order);
    }

    /** Writes text, with nothing after it. */
    public void text(String text) throws IOException {
        bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes bytes as they are. */
    public void bytes(byte[] values) throws IOException {
        for (byte value : values) {
            int8(value);
        }
    }

    /** Writes the lowest byte of a value. */
    public void int8(int value) throws IOException {
        room(Byte.BYTES).put((byte) value);
    }

    /** Writes four bytes. */
    public void int32(int value) throws IOException {
        room(Integer.BYTES).putInt(value);
    }

    /** Writes four bytes for each of the first values of an array. */
    public void int32(int[] values, int count) throws IOException {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, room(Integer.BYTES).remaining() / Integer.BYTES);
            buffer.asIntBuffer().put(values, done, part);
            buffer.position(buffer.position() + Integer.BYTES * part);
            done += part;
        }
    }

    /** Writes eight bytes. */
    public void int64(long value) throws IOException {
        room(Long.BYTES).putLong(value);
    }

    /** Writes eight bytes for each of the first values of an array. */
    public void int64(long[] values, int count) throws IOException {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, room(Long.BYTES).remaining() / Long.BYTES);
            buffer.asLongBuffer().put(values, done, part);
            buffer.position(buffer.position() + Long.BYTES * part);
            done += part;
        }
    }

    /** Writes a double. */
    public void float64(double value) throws IOException {
        room(Double.BYTES).putDouble(value);
    }

    /** Writes a vertex's three coordinates. */
    public void point(Mesh mesh, int vertex) throws IOException {
        for (int axis = 0; axis < 3; axis++) {
            float64(mesh.coordinate(vertex, axis));
        }
    }

    /** Writes the coordinates of every vertex. */
    public void points(Mesh mesh) throws IOException {
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            point(mesh, vertex);
        }
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            drain();
        }
        return buffer;
    }

    private void drain() throws IOException {
        int length = buffer.position();
        buffer.clear();
        stream.write(buffer.array(), 0, length);
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            if (buffer.position() > 0) {
                drain();
            }
        }
    }
}
