package org.nacre.mesher.numerics;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;

/**
 * The volume and the centre of one cell at a time, as a finite-volume solver finds them: each face is a fan of
 * triangles round its middle, and the cell is a pyramid on each face. Not for several threads at once.
 */
public final class CellShape {
    private static final double THIRD = 1.0 / 3;

    /** For each face, its centre and its outward area vector, from the cell's first point to keep their digits. */
    private double[] faces = new double[6 * 8];

    private int faceCount;
    private final double[] origin = new double[3];
    private final double[] centre = new double[3];
    private double volume;

    /** Starts another cell. */
    public void clear() {
        faceCount = 0;
    }

    /** Adds a face whose points, three coordinates each, run anticlockwise as seen from outside. */
    public void addFace(double[] xyz, int size) {
        if (faceCount == 0) {
            Vec3.at(xyz, 0).store(origin, 0);
        }
        if (size == 3) {
            addTriangle(xyz, 0, 3, 6);
        } else if (size == 4) {
            addQuadrilateral(xyz, 0, 3, 6, 9);
        } else {
            addFan(xyz, size);
        }
    }

    /** Turns to a standard cell, given the coordinates of its vertices, and {@linkplain #finish finishes} it. */
    public boolean of(CellType type, double[] xyz) {
        clear();
        Vec3.at(xyz, 0).store(origin, 0);
        boolean hasTop = type == CellType.PRISM || type == CellType.HEXAHEDRON;
        int top = 3 * (hasTop ? type.vertexCount() / 2 : type.vertexCount() - 1);
        if (top == 9) {
            addTriangle(xyz, 0, 6, 3);
        } else {
            addQuadrilateral(xyz, 0, 9, 6, 3);
        }
        if (type == CellType.PRISM) {
            addTriangle(xyz, 9, 12, 15);
        } else if (hasTop) {
            addQuadrilateral(xyz, 12, 15, 18, 21);
        }
        for (int a = 0; a < top; a += 3) {
            int b = a + 3 == top ? 0 : a + 3;
            if (hasTop) {
                addQuadrilateral(xyz, a, b, top + b, top + a);
            } else {
                addTriangle(xyz, a, b, top);
            }
        }
        return finish();
    }

    private int nextFace() {
        if (6 * faceCount == faces.length) {
            faces = Arrays.copyOf(faces, 2 * faces.length);
        }
        return 6 * faceCount++;
    }

    /** Takes the corners by their offsets in the array. */
    private void addTriangle(double[] xyz, int a, int b, int c) {
        int at = nextFace();
        double ax = xyz[b] - xyz[a];
        double ay = xyz[b + 1] - xyz[a + 1];
        double az = xyz[b + 2] - xyz[a + 2];
        double bx = xyz[c] - xyz[a];
        double by = xyz[c + 1] - xyz[a + 1];
        double bz = xyz[c + 2] - xyz[a + 2];
        faces[at] = xyz[a] - origin[0] + THIRD * (ax + bx);
        faces[at + 1] = xyz[a + 1] - origin[1] + THIRD * (ay + by);
        faces[at + 2] = xyz[a + 2] - origin[2] + THIRD * (az + bz);
        faces[at + 3] = 0.5 * (ay * bz - az * by);
        faces[at + 4] = 0.5 * (az * bx - ax * bz);
        faces[at + 5] = 0.5 * (ax * by - ay * bx);
    }

    /**
     * The same as {@link #addFan}, in closed form. From their middle, the corners lie at w - p, -w - q, w + p and
     * -w + q, where p and q are half the diagonals. The four triangles then have twice the areas n + s + t, n + s - t,
     * n - s - t and n - s + t, with n = p × q, s = p × w and t = q × w.
     */
    private void addQuadrilateral(double[] xyz, int a, int b, int c, int d) {
        int at = nextFace();
        double px = 0.5 * (xyz[c] - xyz[a]);
        double py = 0.5 * (xyz[c + 1] - xyz[a + 1]);
        double pz = 0.5 * (xyz[c + 2] - xyz[a + 2]);
        double qx = 0.5 * (xyz[d] - xyz[b]);
        double qy = 0.5 * (xyz[d + 1] - xyz[b + 1]);
        double qz = 0.5 * (xyz[d + 2] - xyz[b + 2]);
        double wx = 0.5 * (xyz[a] - xyz[b] + px - qx);
        double wy = 0.5 * (xyz[a + 1] - xyz[b + 1] + py - qy);
        double wz = 0.5 * (xyz[a + 2] - xyz[b + 2] + pz - qz);
        double nx = py * qz - pz * qy;
        double ny = pz * qx - px * qz;
        double nz = px * qy - py * qx;
        double sx = py * wz - pz * wy;
        double sy = pz * wx - px * wz;
        double sz = px * wy - py * wx;
        double tx = qy * wz - qz * wy;
        double ty = qz * wx - qx * wz;
        double tz = qx * wy - qy * wx;
        double first = length(nx + sx + tx, ny + sy + ty, nz + sz + tz);
        double second = length(nx + sx - tx, ny + sy - ty, nz + sz - tz);
        double third = length(nx - sx - tx, ny - sy - ty, nz - sz - tz);
        double fourth = length(nx - sx + tx, ny - sy + ty, nz - sz + tz);
        double weights = first + second + third + fourth;
        double share = weights > 0 ? THIRD / weights : 0;
        // The way from the first corner to the centre, in p and q, less w.
        double alongP = 1 + share * (second + third - first - fourth);
        double alongQ = share * (third + fourth - first - second);
        faces[at] = xyz[a] - origin[0] + (alongP * px + alongQ * qx - wx);
        faces[at + 1] = xyz[a + 1] - origin[1] + (alongP * py + alongQ * qy - wy);
        faces[at + 2] = xyz[a + 2] - origin[2] + (alongP * pz + alongQ * qz - wz);
        faces[at + 3] = 2 * nx;
        faces[at + 4] = 2 * ny;
        faces[at + 5] = 2 * nz;
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    private void addFan(double[] xyz, int size) {
        int at = nextFace();
        for (int axis = 0; axis < 3; axis++) {
            double sum = 0;
            for (int i = axis; i < 3 * size; i += 3) {
                sum += xyz[i] - origin[axis];
            }
            faces[at + axis] = sum / size;
        }
        double ax = xyz[3 * size - 3] - origin[0] - faces[at];
        double ay = xyz[3 * size - 2] - origin[1] - faces[at + 1];
        double az = xyz[3 * size - 1] - origin[2] - faces[at + 2];
        double weights = 0;
        double x = 0;
        double y = 0;
        double z = 0;
        double areaX = 0;
        double areaY = 0;
        double areaZ = 0;
        for (int i = 0; i < 3 * size; i += 3) {
            double bx = xyz[i] - origin[0] - faces[at];
            double by = xyz[i + 1] - origin[1] - faces[at + 1];
            double bz = xyz[i + 2] - origin[2] - faces[at + 2];
            double nx = ay * bz - az * by;
            double ny = az * bx - ax * bz;
            double nz = ax * by - ay * bx;
            double weight = Math.sqrt(nx * nx + ny * ny + nz * nz);
            weights += weight;
            x += weight * (ax + bx);
            y += weight * (ay + by);
            z += weight * (az + bz);
            areaX += nx;
            areaY += ny;
            areaZ += nz;
            ax = bx;
            ay = by;
            az = bz;
        }
        double share = weights > 0 ? 1 / (3 * weights) : 0;
        faces[at] += share * x;
        faces[at + 1] += share * y;
        faces[at + 2] += share * z;
        faces[at + 3] = 0.5 * areaX;
        faces[at + 4] = 0.5 * areaY;
        faces[at + 5] = 0.5 * areaZ;
    }

    /** Finishes the cell. It is valid if its volume is positive and its centre lies behind every face. */
    public boolean finish() {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int at = 0; at < 6 * faceCount; at += 6) {
            x += faces[at];
            y += faces[at + 1];
            z += faces[at + 2];
        }
        double share = 1.0 / faceCount;
        centre[0] = share * x;
        centre[1] = share * y;
        centre[2] = share * z;
        x = 0;
        y = 0;
        z = 0;
        double sum = 0;
        for (int at = 0; at < 6 * faceCount; at += 6) {
            double pyramid = pyramid(at);
            sum += pyramid;
            x += pyramid * (faces[at] - centre[0]);
            y += pyramid * (faces[at + 1] - centre[1]);
            z += pyramid * (faces[at + 2] - centre[2]);
        }
        volume = sum / 3;
        share = volume > 0 ? 0.75 / sum : 0;
        centre[0] += share * x;
        centre[1] += share * y;
        centre[2] += share * z;
        boolean valid = volume > 0;
        for (int at = 0; at < 6 * faceCount; at += 6) {
            valid &= pyramid(at) > 0;
        }
        return valid;
    }

    /** Three times the volume between a face and the centre as it is known so far. */
    private double pyramid(int at) {
        return (faces[at] - centre[0]) * faces[at + 3]
                + (faces[at + 1] - centre[1]) * faces[at + 4]
                + (faces[at + 2] - centre[2]) * faces[at + 5];
    }

    /** The volume of the finished cell. */
    public double volume() {
        return volume;
    }

    /** The centre of the finished cell. */
    public Vec3 centre() {
        return new Vec3(origin[0] + centre[0], origin[1] + centre[1], origin[2] + centre[2]);
    }

    /** The centre of a face. */
    public Vec3 faceCentre(int face) {
        return new Vec3(origin[0] + faces[6 * face], origin[1] + faces[6 * face + 1], origin[2] + faces[6 * face + 2]);
    }

    /** The outward vector whose length is a face's area. */
    public Vec3 faceArea(int face) {
        return Vec3.at(faces, 6 * face + 3);
    }

    /** The aspect ratio of the finished cell, as OpenFOAM defines it. */
    public double aspectRatio() {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int f = 0; f < faceCount; f++) {
            x += Math.abs(faces[6 * f + 3]);
            y += Math.abs(faces[6 * f + 4]);
            z += Math.abs(faces[6 * f + 5]);
        }
        double shadows = Math.max(x, Math.max(y, z)) / Math.min(x, Math.min(y, z));
        double mean = (x + y + z) / 6;
        // Cubes are compared first, because the root is slow.
        if (mean * mean * mean < shadows * shadows * shadows * volume * volume) {
            return shadows;
        }
        double side = Math.cbrt(volume);
        return Math.max(shadows, mean / (side * side));
    }
}
