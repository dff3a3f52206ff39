package org.nacre.mesher.format.plot3d;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.numerics.IndexBox;

/** Writes a multi-block file in three dimensions: text or, for {@code .bin.*}, little-endian doubles in records. */
final class RecordOutput implements Closeable {
    private static final int PER_LINE = 4;

    final NumberOutput numbers;

    RecordOutput(Path target, Output output) throws IOException {
        numbers = new NumberOutput(
                new BinaryOutput(output.create(target)), Source.name(target).matches("(?s).*\\.bin\\.\\w+"));
    }

    void header(List<IndexBox> blocks) throws IOException {
        mark(1, 0);
        numbers.integer(blocks.size());
        numbers.endLine();
        mark(1, 0);
        mark(3L * blocks.size(), 0);
        for (IndexBox block : blocks) {
            numbers.integer(block.ni());
            numbers.integer(block.nj());
            numbers.integer(block.nk());
            numbers.endLine();
        }
        mark(3L * blocks.size(), 0);
    }

    /** Writes the mark before or after a binary record. */
    void mark(long integers, long reals) throws IOException {
        long bytes = Integer.BYTES * integers + Double.BYTES * reals;
        if (numbers.binary) {
            if (bytes > Integer.MAX_VALUE) {
                throw new IOException("a block takes more than the 2 GiB of a binary record; write it as text");
            }
            numbers.integer((int) bytes);
        }
    }

    void reals(int count, IntToDoubleFunction value) throws IOException {
        for (int i = 0; i < count; i++) {
            numbers.real(value.applyAsDouble(i));
            wrap(i, count);
        }
    }

    /** Ends the line after every few of some values, and after the last. */
    void wrap(int index, int count) throws IOException {
        if (index % PER_LINE == PER_LINE - 1 || index == count - 1) {
            numbers.endLine();
        }
    }

    @Override
    public void close() throws IOException {
        numbers.close();
    }
}
