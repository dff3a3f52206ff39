package org.nacre.viewer.render;

import java.util.List;
import java.util.Optional;
import org.nacre.cad.geometry.Vec3;

/** The triangles and lines of a picture, packed for the graphics card. It never changes. */
public final class Skin {
    /** Nothing to see. */
    public static final Skin EMPTY = new Skin(
            Vec3.ZERO,
            1,
            new Corners(Vec3.ZERO, 1),
            new int[0],
            new Corners(Vec3.ZERO, 1),
            List.of(),
            new Legend("", List.of(), false));

    private final Vec3 origin;
    private final double radius;
    private final Corners triangles;
    private final int[] faces;
    private final Corners lines;
    private final List<Vec3> dots;
    private final Legend legend;

    /**
     * A point on the skin.
     *
     * @param face the boundary face of the mesh that it is on, or -1
     */
    public record Hit(Vec3 point, int face) {}

    Skin(Vec3 origin, double radius, Corners triangles, int[] faces, Corners lines, List<Vec3> dots, Legend legend) {
        this.origin = origin;
        this.radius = radius;
        this.triangles = triangles;
        this.faces = faces;
        this.lines = lines;
        this.dots = dots;
        this.legend = legend;
    }

    /** The middle of the whole mesh. */
    Vec3 origin() {
        return origin;
    }

    /** A distance from the origin that no vertex exceeds. */
    double radius() {
        return radius;
    }

    Corners triangles() {
        return triangles;
    }

    Corners lines() {
        return lines;
    }

    /** The places of cells that must be found although they may be thinner than a pixel. */
    List<Vec3> dots() {
        return dots;
    }

    /** What the colours mean. */
    public Legend legend() {
        return legend;
    }

    /** The corners of the triangles, three for each, in the mesh's coordinates. */
    public List<Vec3> corners() {
        return triangles;
    }

    /** The same picture, with the target as deep as what is seen at a place. Depths are finest round the target. */
    Camera focus(Camera camera, double x, double y) {
        return pick(camera, x, y).map(hit -> camera.levelWith(hit.point())).orElse(camera);
    }

    /** The nearest point that a camera sees at a place on the screen. */
    Optional<Hit> pick(Camera camera, double x, double y) {
        Camera centred = camera.panned(-x, -y);
        double nearest = Double.NEGATIVE_INFINITY;
        int face = -1;
        for (int i = 0; i < triangles.size(); i += 3) {
            if (side(centred, i) == side(centred, i + 1) && side(centred, i) == side(centred, i + 2)) {
                continue;
            }
            Vec3 a = centred.project(triangles.get(i));
            Vec3 b = centred.project(triangles.get(i + 1));
            Vec3 c = centred.project(triangles.get(i + 2));
            Vec3 areas = new Vec3(b.cross(c).z(), c.cross(a).z(), a.cross(b).z());
            Vec3 weights = areas.times(1 / (areas.x() + areas.y() + areas.z()));
            double depth = weights.dot(new Vec3(a.z(), b.z(), c.z()));
            if (weights.x() >= 0 && weights.y() >= 0 && weights.z() >= 0 && depth > nearest) {
                nearest = depth;
                face = faces[i / 3];
            }
        }
        return Double.isFinite(nearest)
                ? Optional.of(new Hit(centred.target().plus(nearest * camera.pixelSize(), camera.back()), face))
                : Optional.empty();
    }

    private boolean side(Camera camera, int corner) {
        return triangles.get(corner).minus(camera.target()).dot(camera.right()) > 0;
    }
}
