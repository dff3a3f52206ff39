package org.nacre.mesher.format.vtu;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.DoubleConsumer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.TextInput;

/** Decodes the binary arrays of a file. They are streamed, so a false size in a header reserves nothing. */
final class BinaryArrays {
    /** Where the bytes of an array come from. */
    interface Source {
        /** Fills the start of an array. */
        void read(byte[] into, int length) throws IOException;
    }

    private static final int CHUNK = 1 << 15;

    private final ByteInput in;
    private final NumberType headerType;
    private final String compressor;
    private final byte[] chunk = new byte[CHUNK];
    /** Bytes that are not numbers yet. Between chunks, fewer than make one. */
    private final ByteBuffer pending = ByteBuffer.allocate(CHUNK + Long.BYTES);

    /** Takes the layout from the tag {@code VTKFile}. */
    BinaryArrays(ByteInput in, Tag root) {
        this.in = in;
        headerType = root.get("header_type").endsWith("64") ? NumberType.UINT64 : NumberType.UINT32;
        compressor = root.get("compressor");
        pending.order(root.get("byte_order").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    void read(Source source, NumberType type, DoubleConsumer values) throws IOException {
        pending.clear();
        if (compressor.isEmpty()) {
            for (long left = size(source); left > 0; left -= CHUNK) {
                int length = (int) Math.min(left, CHUNK);
                source.read(chunk, length);
                pending.put(chunk, 0, length);
                drain(type, values);
            }
        } else if (compressor.equals("vtkZLibDataCompressor")) {
            readBlocks(source, type, values);
        } else {
            throw in.error("the compressor " + TextInput.quote(compressor) + " is not supported; use zlib or none");
        }
        if (pending.position() > 0) {
            throw in.error("an array ends within a number");
        }
    }

    private long size(Source source) throws IOException {
        source.read(chunk, headerType.bytes);
        long size = (long) headerType.take(ByteBuffer.wrap(chunk).order(pending.order()));
        if (size < 0) {
            throw in.error("the header of an array has the size " + size);
        }
        return size;
    }

    /** The header has the number of blocks, the plain sizes of each and of the last, then the compressed sizes. */
    private void readBlocks(Source source, NumberType type, DoubleConsumer values) throws IOException {
        long count = size(source);
        long plainSize = Math.max(size(source), size(source));
        LongArrayList sizes = new LongArrayList();
        for (long block = 0; block < count; block++) {
            sizes.add(size(source));
        }
        Inflater inflater = new Inflater();
        try {
            for (long size : sizes.toLongArray()) {
                inflater.reset();
                for (long left = size; left > 0; left -= CHUNK) {
                    int length = (int) Math.min(left, CHUNK);
                    source.read(chunk, length);
                    inflater.setInput(chunk, 0, length);
                    while (inflater.getBytesWritten() <= plainSize && inflater.inflate(pending) > 0) {
                        drain(type, values);
                    }
                }
                if (!inflater.finished() || inflater.getBytesWritten() > plainSize) {
                    throw new DataFormatException("a block does not have the size that its header gives");
                }
            }
        } catch (DataFormatException e) {
            throw in.error("the compressed data is garbled: " + e.getMessage());
        } finally {
            inflater.end();
        }
    }

    private void drain(NumberType type, DoubleConsumer values) {
        pending.flip();
        while (pending.remaining() >= type.bytes) {
            values.accept(type.take(pending));
        }
        pending.compact();
    }
}
