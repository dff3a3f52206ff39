package org.nacre.viewer.render;

import java.awt.Color;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.nacre.cad.geometry.Vec3;

/**
 * Points packed for the graphics card.
 *
 * <p>A float cannot place a layer of 1e-5 in a domain of 100. So positions are fixed-point numbers of 39 bits, counted
 * in steps from the middle of the mesh, and the shader subtracts the eye from them before it rounds. A corner is:
 *
 * <pre>
 * 0   whole steps, 3 ints
 * 12  256ths of a step, 3 bytes, and 1 spare
 * 16  the normal, 3 signed bytes, and 1 spare
 * 20  red, green and blue
 * 23  a bit for each of four sides of the face, clear if the corner is on that side
 * </pre>
 */
final class Corners extends AbstractList<Vec3> {
    static final int BYTES = 24;
    static final int FRACTION_OFFSET = 12;
    static final int NORMAL_OFFSET = 16;
    static final int COLOUR_OFFSET = 20;

    /** The steps in the mesh's radius. The difference of two positions fits an int. */
    static final int STEPS = (1 << 30) - 64;

    /** Corners come in blocks, so that a large skin grows without being copied. */
    static final int BLOCK = 3 << 14;

    private final Vec3 origin;
    private final double step;
    private final List<ByteBuffer> blocks = new ArrayList<>();
    private int size;

    Corners(Vec3 origin, double radius) {
        this.origin = origin;
        step = radius / STEPS;
    }

    void append(Vec3 point, Vec3 normal, Color colour, int sidesAway) {
        if (size % BLOCK == 0) {
            blocks.add(ByteBuffer.allocate(BLOCK * BYTES).order(ByteOrder.nativeOrder()));
        }
        ByteBuffer block = blocks.get(size / BLOCK);
        int at = size++ % BLOCK * BYTES;
        for (int axis = 0; axis < 3; axis++) {
            long fixed = Math.round((point.get(axis) - origin.get(axis)) / step * 256);
            block.putInt(at + 4 * axis, (int) (fixed >> 8));
            block.put(at + FRACTION_OFFSET + axis, (byte) fixed);
            block.put(at + NORMAL_OFFSET + axis, (byte) Math.round(Byte.MAX_VALUE * normal.get(axis)));
        }
        block.put(at + COLOUR_OFFSET, (byte) colour.getRed());
        block.put(at + COLOUR_OFFSET + 1, (byte) colour.getGreen());
        block.put(at + COLOUR_OFFSET + 2, (byte) colour.getBlue());
        block.put(at + COLOUR_OFFSET + 3, (byte) sidesAway);
    }

    /** All are full but the last. */
    List<ByteBuffer> blocks() {
        return blocks;
    }

    @Override
    public Vec3 get(int index) {
        ByteBuffer block = blocks.get(index / BLOCK);
        int at = index % BLOCK * BYTES;
        return origin.plus(step, new Vec3(steps(block, at, 0), steps(block, at, 1), steps(block, at, 2)));
    }

    @Override
    public int size() {
        return size;
    }

    private static double steps(ByteBuffer block, int at, int axis) {
        return block.getInt(at + 4 * axis) + Byte.toUnsignedInt(block.get(at + FRACTION_OFFSET + axis)) / 256.0;
    }
}
