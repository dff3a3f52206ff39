package org.nacre.mesher.layers;

import java.util.Arrays;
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

    /** For each neighbour, and for the first once more, the edge to it over the square of its length. */
    private double[] edges = new double[40];

    private int count;
    private final double[] weighted = new double[3];
    private final double[] rise = new double[3];
    private double shortest;
    private double longest;
    private double perimeter;
    private int valence;
    private @Nullable Guide guide;
    private final double[] point = new double[3];

    Fan(Wall wall, Rim rim) {
        this.wall = wall;
        this.rim = rim;
    }

    /** Turns to a vertex of a level. */
    Fan at(double[] level, int v) {
        count = wall.fanSize(v);
        guide = rim.guide(v);
        Vec3.at(level, 3 * v).store(point, 0);
        if (6 * count > normals.length) {
            normals = new double[6 * count];
            edges = new double[4 * count + 8];
        }
        valence = wall.valence(v);
        measureEdges(level, v);
        double x = 0;
        double y = 0;
        double z = 0;
        for (int slot = 0; slot < count; slot++) {
            Vec3 cross = Vec3.at(edges, 3 * slot).cross(Vec3.at(edges, 3 * slot + 3));
            x += cross.x();
            y += cross.y();
            z += cross.z();
            cross.unit().store(normals, 3 * slot);
        }
        new Vec3(x, y, z).store(weighted, 0);
        return this;
    }

    private void measureEdges(double[] level, int v) {
        Vec3 origin = Vec3.at(level, 3 * v);
        shortest = Double.POSITIVE_INFINITY;
        longest = 0;
        perimeter = 0;
        Vec3.ZERO.store(rise, 0);
        for (int slot = 0; slot < valence; slot++) {
            Vec3 edge = Vec3.at(level, 3 * wall.neighbour(v, slot)).minus(origin);
            double square = edge.dot(edge);
            double length = Math.sqrt(square);
            shortest = length < shortest ? length : shortest;
            longest = length > longest ? length : longest;
            perimeter += length;
            Vec3 inverse = edge.times(square > 0 ? 1 / square : 0);
            inverse.store(edges, 3 * slot);
            Vec3.at(rise, 0).plus(length, inverse).store(rise, 0);
        }
        Vec3.at(edges, 0).store(edges, 3 * valence);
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
            Vec3 tangent = path.tangent(Vec3.at(point, 0));
            return tangent.times(leastCosine(tangent) + greatestCosine(tangent) < 0 ? -1 : 1);
        } else if (guide instanceof Guide.Sheet sheet) {
            // The cone round the faces and their mirror images has its axis in the mirror.
            Vec3 mirror = sheet.normal(Vec3.at(point, 0));
            smooth = smooth.plus(-smooth.dot(mirror), mirror);
            for (int i = 0; i < count; i++) {
                normal(i).plus(-2 * normal(i).dot(mirror), mirror).store(normals, 3 * cone++);
            }
        }
        Vec3 unit = smooth.unit();
        double sharpness = sharpness(leastCosine(unit));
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

    /** From 0 where the surface is smooth to 1 at an edge or a corner, given a direction's {@link #leastCosine}. */
    static double sharpness(double cosine) {
        return cosine >= SMOOTH ? 0 : Math.min(1, (SMOOTH - cosine) / (SMOOTH - SHARP));
    }

    /** The unit normals of the faces, in a new array. */
    double[] normals() {
        return Arrays.copyOf(normals, 3 * count);
    }

    /** The greatest such product. */
    double greatestCosine(Vec3 direction) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            double cosine = normal(i).dot(direction);
            greatest = cosine <= greatest ? greatest : cosine;
        }
        return greatest;
    }

    private Vec3 normal(int index) {
        return Vec3.at(normals, 3 * index);
    }
}
