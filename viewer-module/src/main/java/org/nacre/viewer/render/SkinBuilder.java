package org.nacre.viewer.render;

import java.awt.Color;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;

/** Splits faces into fans of triangles, and packs them as {@link Skin} describes. */
final class SkinBuilder {
    /** For each corner of a quadrilateral, a bit for each of the two sides that it is not on. */
    private static final int[] QUADRILATERAL_SIDES = {0b0110, 0b1100, 0b1001, 0b0011};

    private final Mesh mesh;
    private final Vec3 origin;
    private final double radius;
    private final BitSet patches = new BitSet();
    private final List<ByteBuffer> blocks = new ArrayList<>();
    private ByteBuffer block = ByteBuffer.allocate(0);
    private boolean hasCutFaces;

    SkinBuilder(Mesh mesh, Box box) {
        this.mesh = mesh;
        origin = box.centre();
        radius = box.diagonal() > 0 ? box.diagonal() / 2 : 1;
    }

    void addPatchFace(int patch, int[] vertices, int size) {
        patches.set(patch);
        addFace(vertices, size, Palette.patch(patch));
    }

    void addCutFace(int[] vertices, int size) {
        hasCutFaces = true;
        addFace(vertices, size, Palette.CUT);
    }

    Skin build() {
        List<Skin.Key> legend = new ArrayList<>();
        patches.stream()
                .forEach(p -> legend.add(new Skin.Key(mesh.patches().get(p).name(), Palette.patch(p))));
        if (hasCutFaces) {
            legend.add(new Skin.Key("cut cells", Palette.CUT));
        }
        blocks.forEach(ByteBuffer::flip);
        return new Skin(origin, radius, blocks, legend);
    }

    private void addFace(int[] vertices, int size, Color colour) {
        Vec3 normal = normal(vertices, size);
        for (int i = 1; i + 1 < size; i++) {
            if (size == 4) {
                addCorner(vertices[0], normal, colour, QUADRILATERAL_SIDES[0]);
                addCorner(vertices[i], normal, colour, QUADRILATERAL_SIDES[i]);
                addCorner(vertices[i + 1], normal, colour, QUADRILATERAL_SIDES[i + 1]);
            } else {
                // Side k lies opposite corner k. One that no corner is on, such as a diagonal, is never drawn.
                int undrawn = 0b1000 | (i + 2 < size ? 0b0010 : 0) | (i > 1 ? 0b0100 : 0);
                addCorner(vertices[0], normal, colour, undrawn | 0b0001);
                addCorner(vertices[i], normal, colour, undrawn | 0b0010);
                addCorner(vertices[i + 1], normal, colour, undrawn | 0b0100);
            }
        }
    }

    private Vec3 normal(int[] vertices, int size) {
        Vec3 first = mesh.point(vertices[0]);
        Vec3 sum = Vec3.ZERO;
        for (int i = 1; i + 1 < size; i++) {
            sum = sum.plus(mesh.point(vertices[i])
                    .minus(first)
                    .cross(mesh.point(vertices[i + 1]).minus(first)));
        }
        return sum.unit();
    }

    private void addCorner(int vertex, Vec3 normal, Color colour, int sidesAway) {
        if (!block.hasRemaining()) {
            block = ByteBuffer.allocate(Skin.BLOCK_CORNERS * Skin.CORNER_BYTES).order(ByteOrder.nativeOrder());
            blocks.add(block);
        }
        for (int axis = 0; axis < 3; axis++) {
            block.putFloat((float) ((mesh.coordinate(vertex, axis) - origin.get(axis)) / radius));
        }
        for (int axis = 0; axis < 3; axis++) {
            block.put((byte) Math.round(Byte.MAX_VALUE * normal.get(axis)));
        }
        block.put((byte) 0);
        block.put((byte) colour.getRed()).put((byte) colour.getGreen()).put((byte) colour.getBlue());
        block.put((byte) sidesAway);
    }
}
