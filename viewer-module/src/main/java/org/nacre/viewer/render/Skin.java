package org.nacre.viewer.render;

import java.awt.Color;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import org.nacre.cad.geometry.Vec3;

/**
 * The triangles of a picture, packed for the graphics card. It never changes.
 *
 * <p>Positions are measured from the middle of the mesh, in units of its radius, before they are rounded to floats: a
 * small part far from the origin is as steady as any other. A corner takes 20 bytes:
 *
 * <pre>
 * 0   position, 3 floats
 * 12  the face's normal, 3 signed bytes, and 1 spare
 * 16  red, green and blue
 * 19  a bit for each of four sides of the face, clear if the corner is on that side
 * </pre>
 */
public final class Skin {
    /** Nothing to see. */
    public static final Skin EMPTY = new Skin(Vec3.ZERO, 1, List.of(), List.of());

    static final int CORNER_BYTES = 20;
    static final int NORMAL_OFFSET = 12;
    static final int COLOUR_OFFSET = 16;

    /** Corners come in blocks of whole triangles, so that a large skin grows without being copied. */
    static final int BLOCK_CORNERS = 3 << 14;

    /** One line of the legend. */
    record Key(String name, Color colour) {}

    private final Vec3 origin;
    private final double radius;
    private final List<ByteBuffer> blocks;
    private final List<Key> legend;
    private final int cornerCount;

    Skin(Vec3 origin, double radius, List<ByteBuffer> blocks, List<Key> legend) {
        this.origin = origin;
        this.radius = radius;
        this.blocks = List.copyOf(blocks);
        this.legend = List.copyOf(legend);
        cornerCount = blocks.stream().mapToInt(b -> b.limit() / CORNER_BYTES).sum();
    }

    /** The middle of the whole mesh. */
    Vec3 origin() {
        return origin;
    }

    /** A distance from the origin that no vertex exceeds. */
    double radius() {
        return radius;
    }

    List<ByteBuffer> blocks() {
        return blocks;
    }

    List<Key> legend() {
        return legend;
    }

    /** The corners of the triangles, three for each, in the mesh's coordinates. */
    public List<Vec3> corners() {
        return new AbstractList<>() {
            @Override
            public Vec3 get(int index) {
                return corner(index);
            }

            @Override
            public int size() {
                return cornerCount;
            }
        };
    }

    private Vec3 corner(int index) {
        ByteBuffer block = blocks.get(index / BLOCK_CORNERS);
        int at = index % BLOCK_CORNERS * CORNER_BYTES;
        return origin.plus(radius, new Vec3(block.getFloat(at), block.getFloat(at + 4), block.getFloat(at + 8)));
    }

    /** The nearest point that a camera sees at a place on the screen. */
    Optional<Vec3> pick(Camera camera, double x, double y) {
        Camera centred = camera.panned(-x, -y);
        double nearest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < cornerCount; i += 3) {
            Vec3 a = centred.project(corner(i));
            Vec3 b = centred.project(corner(i + 1));
            Vec3 c = centred.project(corner(i + 2));
            Vec3 areas = new Vec3(b.cross(c).z(), c.cross(a).z(), a.cross(b).z());
            Vec3 weights = areas.times(1 / (areas.x() + areas.y() + areas.z()));
            if (weights.x() >= 0 && weights.y() >= 0 && weights.z() >= 0) {
                nearest = Math.max(nearest, weights.dot(new Vec3(a.z(), b.z(), c.z())));
            }
        }
        return Double.isFinite(nearest)
                ? Optional.of(centred.target().plus(nearest * camera.pixelSize(), camera.back()))
                : Optional.empty();
    }
}
