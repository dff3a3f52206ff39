package org.nacre.mesher.numerics;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;

/**
 * The volume and the centre of one cell at a time, as a finite-volume solver finds them: each face is a fan of
 * triangles round its middle, and the cell is a pyramid on each face. Not for several threads at once.
 */
public final class CellShape {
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
            origin[0] = xyz[0];
            origin[1] = xyz[1];
            origin[2] = xyz[2];
        }
        if (6 * faceCount == faces.length) {
            faces = Arrays.copyOf(faces, 2 * faces.length);
        }
        int at = 6 * faceCount++;
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < 3 * size; i += 3) {
            x += xyz[i] - origin[0];
            y += xyz[i + 1] - origin[1];
            z += xyz[i + 2] - origin[2];
        }
        double share = 1.0 / size;
        faces[at] = share * x;
        faces[at + 1] = share * y;
        faces[at + 2] = share * z;
        if (size == 3) {
            addTriangle(xyz, at);
        } else {
            addFan(xyz, size, at);
        }
    }

    private void addTriangle(double[] xyz, int at) {
        double ax = xyz[3] - xyz[0];
        double ay = xyz[4] - xyz[1];
        double az = xyz[5] - xyz[2];
        double bx = xyz[6] - xyz[0];
        double by = xyz[7] - xyz[1];
        double bz = xyz[8] - xyz[2];
        faces[at + 3] = 0.5 * (ay * bz - az * by);
        faces[at + 4] = 0.5 * (az * bx - ax * bz);
        faces[at + 5] = 0.5 * (ax * by - ay * bx);
    }

    /** Finds the area of a face whose middle is stored, and moves that to its centre. */
    private void addFan(double[] xyz, int size, int at) {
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
