package org.nacre.mesher.quality;

import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;

/** The scaled Jacobian of a standard cell, as {@link Measure#SCALED_JACOBIAN} defines it. */
final class Jacobians {
    private Jacobians() {}

    /** Takes the coordinates of the cell's vertices. */
    static double scaled(CellType type, double[] xyz) {
        boolean hasTop = type == CellType.PRISM || type == CellType.HEXAHEDRON;
        int base = hasTop ? type.vertexCount() / 2 : type.vertexCount() - 1;
        double least = type == CellType.TETRAHEDRON ? corner(xyz, 3, 0, 2, 1) : 1;
        for (int i = 0, before = base - 1; i < base; before = i++) {
            int after = i + 1 == base ? 0 : i + 1;
            least = Math.min(least, corner(xyz, i, after, before, hasTop ? base + i : base));
            least = hasTop ? Math.min(least, corner(xyz, base + i, base + before, base + after, i)) : least;
        }
        double regular = type == CellType.HEXAHEDRON ? 1 : type == CellType.PRISM ? 0.75 : 0.5;
        return Math.min(1, Math.copySign(Math.sqrt(Math.abs(least) / regular), least));
    }

    /** The square of the determinant of the unit edges from a corner to three others, with its sign. */
    private static double corner(double[] xyz, int corner, int a, int b, int c) {
        Vec3 origin = Vec3.at(xyz, 3 * corner);
        Vec3 u = Vec3.at(xyz, 3 * a).minus(origin);
        Vec3 v = Vec3.at(xyz, 3 * b).minus(origin);
        Vec3 w = Vec3.at(xyz, 3 * c).minus(origin);
        double determinant = u.cross(v).dot(w);
        return determinant * Math.abs(determinant) / (u.dot(u) * v.dot(v) * w.dot(w));
    }
}
