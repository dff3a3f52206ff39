package org.nacre.viewer.render;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;

/** Splits faces into fans of triangles, and packs them as {@link Corners} describes. */
final class SkinBuilder {
    /** For each corner of a quadrilateral, a bit for each of the two sides that it is not on. */
    private static final int[] QUADRILATERAL_SIDES = {0b0110, 0b1100, 0b1001, 0b0011};

    private static final int NO_SIDE = 0b1111;

    private final Mesh mesh;
    private final Paint paint;
    private final Optional<Outline> smooth;
    private final Vec3 origin;
    private final double radius;
    private final Corners triangles;
    private final Corners lines;
    private final IntStream.Builder faces = IntStream.builder();

    /** With an outline, faces are shaded smoothly and their edges are not drawn. */
    SkinBuilder(Mesh mesh, Box box, Paint paint, Optional<Outline> smooth) {
        this.mesh = mesh;
        this.paint = paint;
        this.smooth = smooth;
        origin = box.centre();
        radius = box.diagonal() > 0 ? box.diagonal() / 2 : 1;
        triangles = new Corners(origin, radius);
        lines = new Corners(origin, radius);
    }

    /** Adds a boundary face, or with -1 for {@code face} an inner side of a cell. */
    void addFace(int cell, int face, int[] vertices, int size, boolean isSelected) {
        Vec3 normal = normal(mesh, vertices, size);
        for (int i = 1; i + 1 < size; i++) {
            // Side k lies opposite corner k. One that no corner is on, such as a diagonal, is never drawn.
            int undrawn = 0b1000 | (i + 2 < size ? 0b0010 : 0) | (i > 1 ? 0b0100 : 0);
            for (int k = 0; k < 3; k++) {
                int corner = k == 0 ? 0 : i + k - 1;
                int vertex = vertices[corner];
                Color colour = paint.colour(cell, face, vertex);
                int sides = size == 4 ? QUADRILATERAL_SIDES[corner] : undrawn | (1 << k);
                triangles.append(
                        mesh.point(vertex),
                        smooth.isPresent() && face >= 0 ? smooth.get().normal(vertex, normal) : normal,
                        isSelected ? Palette.SELECTED : colour,
                        smooth.isPresent() ? NO_SIDE : sides);
            }
            faces.add(face);
        }
    }

    void addLine(int from, int to) {
        lines.append(mesh.point(from), Vec3.ZERO, Palette.INK, NO_SIDE);
        lines.append(mesh.point(to), Vec3.ZERO, Palette.INK, NO_SIDE);
    }

    Skin build(List<Vec3> dots) {
        return new Skin(origin, radius, triangles, faces.build().toArray(), lines, dots, paint.legend());
    }

    static Vec3 normal(Mesh mesh, int[] vertices, int size) {
        Vec3 first = mesh.point(vertices[0]);
        Vec3 sum = Vec3.ZERO;
        for (int i = 1; i + 1 < size; i++) {
            sum = sum.plus(mesh.point(vertices[i])
                    .minus(first)
                    .cross(mesh.point(vertices[i + 1]).minus(first)));
        }
        return sum.unit();
    }
}
