package org.nacre.mesher.format.medit;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.BinaryOutput;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.Source;

/** Writes the sections of a Medit file, in binary if its name ends in b. */
final class MeditOutput implements Closeable {
    final NumberOutput numbers;

    private final int positionBytes;
    private long position;

    /**
     * Writes the header. Version 2 is the one that all programs read, and version 3 serves beyond 2 GiB.
     *
     * @param mostBytes a size that the binary file will not exceed
     */
    MeditOutput(Path target, Output output, long mostBytes) throws IOException {
        boolean binary = Source.name(target).endsWith("b");
        numbers = new NumberOutput(new BinaryOutput(output.create(target)), binary);
        positionBytes = mostBytes > Integer.MAX_VALUE ? Long.BYTES : Integer.BYTES;
        numbers.layout("MeshVersionFormatted 2\n\nDimension 3\n");
        if (binary) {
            numbers.integer(1);
            numbers.integer(positionBytes == Long.BYTES ? 3 : 2);
            position = 2L * Integer.BYTES;
            start(Keyword.DIMENSION, 3, 0);
        }
    }

    /** Starts a section of some items, which take some bytes in binary. */
    void start(Keyword keyword, int count, long bytes) throws IOException {
        position += 2L * Integer.BYTES + positionBytes + bytes;
        mark(keyword, position);
        numbers.integer(count);
        numbers.endLine();
    }

    void end() throws IOException {
        mark(Keyword.END, 0);
    }

    private void mark(Keyword keyword, long next) throws IOException {
        numbers.layout("\n" + keyword.name() + "\n");
        if (numbers.binary) {
            numbers.integer(keyword.code());
            if (positionBytes == Long.BYTES) {
                numbers.bytes.int64(next);
            } else {
                numbers.integer((int) next);
            }
        }
    }

    @Override
    public void close() throws IOException {
        numbers.close();
    }
}
