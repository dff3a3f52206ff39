package org.nacre.mesher.layers;

import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Vec3;

/**
 * The faces round one vertex of a level, and the direction in which the vertex should march. One serves many vertices
 * in turn, on one thread.
 *
 * <p>The paper's area-weighted normal (section 4.1) can point behind a face at a sharp edge. Where the surface is
 * smooth we use Max's weights (J. Graphics Tools 4, 1999), which are exact on a sphere. Elsewhere we use the direction
 * that its worst face sees best: the axis of the narrowest cone round the faces' normals.
 */
final class Fan {
    /** Between these cosines of the worst face's angle, 15° and 25°, one direction fades into the other. */
    private static final double SMOOTH = 0.966;

    private static final double SHARP = 0.906;

    private final Wall wall;
    private final Rim rim;
    private double[] normals = new double[48];
    private int count;
    private final double[] weighted = new double[3];
    private final double[] rise = new double[3];
    private double shortest;
    private double longest;
    private double perimeter;
    private int valence;
    private @Nullable Guide guide;
    private Vec3 point = Vec3.ZERO;

    Fan(Wall wall, Rim rim) {
        this.wall = wall;
        this.rim = rim;
    }

    /** Turns to a vertex of a level. */
    Fan at(double[] level, int v) {
        count = wall.fanSize(v);
        guide = rim.guide(v);
        point = Vec3.at(level, 3 * v);
        if (6 * count > normals.length) {
            normals = new double[6 * count];
        }
        valence = wall.valence(v);
        shortest = Double.POSITIVE_INFINITY;
        longest = 0;
        perimeter = 0;
        for (int axis = 0; axis < 3; axis++) {
            weighted[axis] = 0;
            rise[axis] = 0;
        }
        for (int slot = 0; slot < valence; slot++) {
            Vec3 a = Vec3.at(level, 3 * wall.neighbour(v, slot)).minus(Vec3.at(level, 3 * v));
            double length = a.length();
            shortest = length < shortest ? length : shortest;
            longest = length > longest ? length : longest;
            perimeter += length;
            Vec3.at(rise, 0).plus(1 / length, a).store(rise, 0);
            if (slot < count) {
                Vec3 b = Vec3.at(level, 3 * wall.neighbour(v, slot + 1)).minus(Vec3.at(level, 3 * v));
                Vec3 cross = a.cross(b);
                cross.unit().store(normals, 3 * slot);
                Vec3.at(weighted, 0).plus(1 / (a.dot(a) * b.dot(b)), cross).store(weighted, 0);
            }
        }
        return this;
    }

    double shortestEdge() {
        return shortest;
    }

    double meanEdge() {
        return perimeter / valence;
    }

    double longestEdge() {
        return longest;
    }

    /** The sum of the sines by which the edges rise towards a direction; negative where the level is convex. */
    double rise(Vec3 direction) {
        return Vec3.at(rise, 0).dot(direction);
    }

    /** The unit marching direction, within the vertex's guide. No face may see it; ask {@link #leastCosine}. */
    Vec3 direction() {
        Vec3 smooth = Vec3.at(weighted, 0);
        int cone = count;
        if (guide instanceof Guide.Path path) {
            Vec3 tangent = path.tangent(point);
            return tangent.times(leastCosine(tangent) + greatestCosine(tangent) < 0 ? -1 : 1);
        } else if (guide instanceof Guide.Sheet sheet) {
            // The cone round the faces and their mirror images has its axis in the mirror.
            Vec3 mirror = sheet.normal(point);
            smooth = smooth.plus(-smooth.dot(mirror), mirror);
            for (int i = 0; i < count; i++) {
                normal(i).plus(-2 * normal(i).dot(mirror), mirror).store(normals, 3 * cone++);
            }
        }
        Vec3 unit = smooth.unit();
        double sharpness = sharpness(unit);
        if (sharpness == 0) {
            return unit;
        }
        Vec3 axis = Cone.of(normals, cone).axis();
        return sharpness < 1 ? unit.plus(sharpness, axis.minus(unit)).unit() : axis;
    }

    /** The least scalar product of a vector with the faces' normals: positive if all of them see it. */
    double leastCosine(Vec3 direction) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double cosine = normal(i).dot(direction);
            least = cosine >= least ? least : cosine;
        }
        return least;
    }

    /** How long a step in a direction must be for a height of 1, on the mean of the steepest and the flattest face. */
    double stretch(Vec3 direction) {
        return 2 / (leastCosine(direction) + greatestCosine(direction));
    }

    /** From 0 where the surface is smooth round a direction to 1 at an edge or a corner. */
    double sharpness(Vec3 direction) {
        return sharpness(leastCosine(direction));
    }

    /** The same, of a direction's {@link #leastCosine}. */
    static double sharpness(double cosine) {
        return cosine >= SMOOTH ? 0 : Math.min(1, (SMOOTH - cosine) / (SMOOTH - SHARP));
    }

    /** A change to a step, less the part that would lower it: over the surface or, at an edge, over any face. */
    Vec3 withoutDescent(Vec3 change, Vec3 direction) {
        if (sharpness(direction) < 1) {
            return change.plus(Math.max(0, -change.dot(direction)), direction);
        }
        Vec3 kept = change;
        for (int i = 0; i < 2 * count; i++) {
            kept = kept.plus(Math.max(0, -kept.dot(normal(i % count))), normal(i % count));
        }
        return kept;
    }

    private double greatestCosine(Vec3 direction) {
        return -leastCosine(direction.times(-1));
    }

    private Vec3 normal(int index) {
        return Vec3.at(normals, 3 * index);
    }
}
