package org.nacre.mesher.format.io;

import java.io.IOException;
import org.nacre.cad.geometry.Vec3;

/** A file's numbers one after the other, whether it has them as text or in binary. */
public interface NumberInput {
    /** The most vertices, faces or cells of one kind that a header may claim. */
    int MAX_COUNT = 500_000_000;

    /** Takes a whole number. */
    long integer() throws IOException;

    /** Takes a finite number. */
    double real() throws IOException;

    /** A failure at the current place. */
    IOException error(String cause);

    /** Takes the number of some things. It may still be false: reserve no room by it. */
    default int count(String things) throws IOException {
        long count = integer();
        if (count < 0 || count > MAX_COUNT) {
            throw error("it claims " + count + " " + things + ", and the range is from 0 to " + MAX_COUNT);
        }
        return (int) count;
    }

    /** Takes a number that labels something. */
    default int tag() throws IOException {
        long tag = integer();
        if (tag != (int) tag) {
            throw error("the label " + tag + " has more than 32 bits");
        }
        return (int) tag;
    }

    /** Takes one of {@code count} vertices that the file numbers from {@code first}, and numbers it from 0. */
    default int vertex(int first, int count) throws IOException {
        long vertex = integer();
        if (vertex < first || vertex - first >= count) {
            throw error("there is no vertex " + vertex + "; they run from " + first + " to " + (first + count - 1));
        }
        return (int) (vertex - first);
    }

    /** Takes the number of coordinates that a point has. */
    default int dimension() throws IOException {
        long dimension = integer();
        if (dimension != 2 && dimension != 3) {
            throw error("the dimension is " + dimension + ", and must be 2 or 3");
        }
        return (int) dimension;
    }

    /** Takes two or three coordinates. */
    default Vec3 point(int dimension) throws IOException {
        return new Vec3(real(), real(), dimension == 3 ? real() : 0);
    }

    /** Binary numbers of 4 or 8 bytes. */
    static NumberInput binary(ByteInput in, int integerBytes, int realBytes) {
        return new NumberInput() {
            @Override
            public long integer() throws IOException {
                return in.integer(integerBytes);
            }

            @Override
            public double real() throws IOException {
                return in.real(realBytes);
            }

            @Override
            public IOException error(String cause) {
                return in.error(cause);
            }
        };
    }
}
