package org.nacre.mesher.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A Plot3D grid of 4 by 3 (by 2) points in the layout that a number's bits give. From 64 on it is text. */
final class Plot3dSample {
    final int blocks;
    final int dimension;
    final boolean blanked;

    private final boolean single;
    private final boolean records;
    private final boolean isText;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

    Plot3dSample(int bits) {
        blocks = 1 + bits % 2;
        dimension = 2 + bits / 2 % 2;
        blanked = (bits & 4) != 0;
        single = (bits & 8) != 0;
        records = (bits & 16) != 0;
        buffer.order((bits & 32) != 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        isText = bits >= 64;
    }

    byte[] bytes() {
        if (blocks > 1) {
            record(new double[0], blocks);
        }
        record(
                new double[0],
                IntStream.range(0, blocks * dimension)
                        .map(i -> 4 - i % dimension)
                        .toArray());
        int points = 12 * (dimension - 1);
        for (int block = 0; block < blocks; block++) {
            record(
                    IntStream.range(0, dimension * points)
                            .mapToDouble(i -> 100 * (i / points) + i % points + 0.25)
                            .toArray(),
                    IntStream.range(0, blanked ? points : 0).map(i -> i % 2).toArray());
        }
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private void record(double[] reals, int... integers) {
        if (isText) {
            String line = (Arrays.toString(reals) + Arrays.toString(integers)).replaceAll("[\\[\\],]", " ");
            buffer.put((line + "\n").getBytes(StandardCharsets.US_ASCII));
            return;
        }
        int[] mark = records ? new int[] {(single ? 4 : 8) * reals.length + 4 * integers.length} : new int[0];
        Arrays.stream(mark).forEach(buffer::putInt);
        Arrays.stream(reals).forEach(single ? value -> buffer.putFloat((float) value) : buffer::putDouble);
        Arrays.stream(integers).forEach(buffer::putInt);
        Arrays.stream(mark).forEach(buffer::putInt);
    }
}
