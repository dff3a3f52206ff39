package org.nacre.mesher.numerics;

import org.nacre.cad.geometry.Vec3;

/**
 * How one face at a time lies between the centres of its cells, as OpenFOAM's checkMesh measures it. Not for several
 * threads at once.
 */
public final class FaceShape {
    /** In the place of a neighbour. The owner's mirror image in the face then stands for it. */
    public static final int BOUNDARY = -1;

    private final CellShape shape = new CellShape();
    private double skewness;

    /** The non-orthogonality's cosine and the square of its sine, on a common scale. */
    private double cosine;

    private double sine2;

    /**
     * Turns to a face.
     *
     * @param xyz its corners, anticlockwise as seen from outside its owner
     * @param centres three coordinates for each cell
     */
    public void of(double[] xyz, int size, double[] centres, int owner, int neighbour) {
        shape.clear();
        shape.addFace(xyz, size);
        Vec3 centre = shape.faceCentre(0);
        Vec3 area = shape.faceArea(0);
        Vec3 start = Vec3.at(centres, 3 * owner);
        Vec3 toFace = centre.minus(start);
        // One sum for both cases, since the compiler allocates a vector that comes from either of two branches.
        Vec3 line = Vec3.at(centres, 3 * (neighbour == BOUNDARY ? owner : neighbour))
                .minus(start)
                .plus(neighbour == BOUNDARY ? 2 * area.dot(toFace) / area.dot(area) : 0, area);
        Vec3 aslant = line.cross(area);
        sine2 = aslant.dot(aslant);
        cosine = area.dot(line);
        Vec3 miss = toFace.plus(-area.dot(toFace) / cosine, line);
        double extent = 0.2 * Math.sqrt(line.dot(line) * miss.dot(miss));
        for (int i = 0; i < size; i++) {
            double reach = Math.abs(Vec3.at(xyz, 3 * i).minus(centre).dot(miss));
            extent = reach > extent ? reach : extent;
        }
        skewness = extent == 0 ? 0 : miss.dot(miss) / extent;
    }

    /** The face's centre. */
    public Vec3 centre() {
        return shape.faceCentre(0);
    }

    /** How far the line between the cells' centres passes from the face's, over the face's extent in that direction. */
    public double skewness() {
        return skewness;
    }

    /** The non-orthogonality: the angle between that line and the face's normal. */
    public double degrees() {
        return Angles.degrees(Math.sqrt(sine2), cosine);
    }
}
