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
    private Vec3 origin = Vec3.ZERO;
    private final double[] moment = new double[3];
    private double volume;

    /** Starts another cell. */
    public void clear() {
        faceCount = 0;
    }

    /** Adds a face whose points, three coordinates each, run anticlockwise as seen from outside. */
    public void addFace(double[] xyz, int size) {
        if (faceCount == 0) {
            origin = Vec3.at(xyz, 0);
        }
        if (6 * faceCount == faces.length) {
            faces = Arrays.copyOf(faces, 2 * faces.length);
        }
        int at = 6 * faceCount++;
        Arrays.fill(moment, 0);
        for (int i = 0; i < size; i++) {
            Vec3.at(moment, 0)
                    .plus(1.0 / size, Vec3.at(xyz, 3 * i).minus(origin))
                    .store(moment, 0);
        }
        Vec3 middle = Vec3.at(moment, 0);
        if (size == 3) {
            Vec3 first = Vec3.at(xyz, 0);
            middle.store(faces, at);
            Vec3.at(xyz, 3)
                    .minus(first)
                    .cross(Vec3.at(xyz, 6).minus(first))
                    .times(0.5)
                    .store(faces, at + 3);
            return;
        }
        Arrays.fill(faces, at, at + 6, 0);
        double weights = 0;
        for (int i = 0; i < size; i++) {
            Vec3 a = Vec3.at(xyz, 3 * i).minus(origin).minus(middle);
            Vec3 b = Vec3.at(xyz, 3 * ((i + 1) % size)).minus(origin).minus(middle);
            Vec3 area = a.cross(b);
            double weight = area.length();
            weights += weight;
            Vec3.at(faces, at).plus(weight / 3, a.plus(b)).store(faces, at);
            Vec3.at(faces, at + 3).plus(0.5, area).store(faces, at + 3);
        }
        middle.plus(weights > 0 ? 1 / weights : 0, Vec3.at(faces, at)).store(faces, at);
    }

    /** Finishes the cell. It is valid if its volume is positive and its centre lies behind every face. */
    public boolean finish() {
        Arrays.fill(moment, 0);
        for (int f = 0; f < faceCount; f++) {
            Vec3.at(moment, 0).plus(1.0 / faceCount, Vec3.at(faces, 6 * f)).store(moment, 0);
        }
        Vec3 guess = Vec3.at(moment, 0);
        Arrays.fill(moment, 0);
        volume = 0;
        for (int f = 0; f < faceCount; f++) {
            Vec3 height = Vec3.at(faces, 6 * f).minus(guess);
            double pyramid = height.dot(Vec3.at(faces, 6 * f + 3)) / 3;
            volume += pyramid;
            Vec3.at(moment, 0).plus(0.75 * pyramid, height).store(moment, 0);
        }
        guess.plus(volume > 0 ? 1 / volume : 0, Vec3.at(moment, 0)).store(moment, 0);
        boolean valid = volume > 0;
        for (int f = 0; f < faceCount; f++) {
            valid &= Vec3.at(faces, 6 * f).minus(Vec3.at(moment, 0)).dot(Vec3.at(faces, 6 * f + 3)) > 0;
        }
        return valid;
    }

    /** The volume of the finished cell. */
    public double volume() {
        return volume;
    }

    /** The centre of the finished cell. */
    public Vec3 centre() {
        return origin.plus(Vec3.at(moment, 0));
    }

    /** The centre of a face. */
    public Vec3 faceCentre(int face) {
        return origin.plus(Vec3.at(faces, 6 * face));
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
        double side = Math.cbrt(volume);
        return Math.max(Math.max(x, Math.max(y, z)) / Math.min(x, Math.min(y, z)), (x + y + z) / (6 * side * side));
    }
}
