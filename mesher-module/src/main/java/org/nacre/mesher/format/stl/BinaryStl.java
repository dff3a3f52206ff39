package org.nacre.mesher.format.stl;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.mesh.Mesh;

/** Binary STL: a title of 80 bytes and a count, then for each facet a normal, three corners and two spare bytes. */
final class BinaryStl {
    private static final int TITLE = 80;
    private static final int HEADER = TITLE + Integer.BYTES;
    private static final int VECTOR = 3 * Float.BYTES;
    private static final int FACET = 4 * VECTOR + 2;

    private BinaryStl() {}

    /** Whether a file is as long as its count says. That marks it as binary, even if its title starts with "solid". */
    static boolean fitsSize(Path file) throws IOException {
        try (InputStream stream = Source.open(file)) {
            long size = Source.size(file);
            return size >= HEADER && size == HEADER + FACET * count(stream);
        }
    }

    static Mesh read(Path file) throws IOException {
        try (DataInputStream stream = new DataInputStream(new BufferedInputStream(Source.open(file)))) {
            long count = count(stream);
            long room = (Source.size(file) - HEADER) / FACET;
            if (count != room) {
                throw new IOException(
                        "offset " + TITLE + ": the header claims " + count + " facets, but the file holds " + room
                                + "; it is " + (count > room ? "cut short" : "garbled") + ", or is not STL");
            }
            Welder welder = new Welder();
            ByteBuffer facet = ByteBuffer.allocate(FACET).order(ByteOrder.LITTLE_ENDIAN);
            for (long index = 0; index < count; index++) {
                stream.readFully(facet.array());
                welder.add("", corner(facet, index, 1), corner(facet, index, 2), corner(facet, index, 3));
            }
            return welder.build();
        }
    }

    private static long count(InputStream stream) throws IOException {
        byte[] header = stream.readNBytes(HEADER);
        if (header.length < HEADER) {
            throw new IOException("offset " + header.length + ": the file ends within the header of a binary STL");
        }
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt(TITLE));
    }

    private static Vec3 corner(ByteBuffer facet, long index, int corner) throws IOException {
        int at = corner * VECTOR;
        Vec3 point =
                new Vec3(facet.getFloat(at), facet.getFloat(at + Float.BYTES), facet.getFloat(at + 2 * Float.BYTES));
        if (!Double.isFinite(point.dot(point))) {
            throw new IOException("offset " + (HEADER + index * FACET + at) + ": facet " + (index + 1)
                    + " has the corner " + point + ", which is not finite");
        }
        return point;
    }
}
