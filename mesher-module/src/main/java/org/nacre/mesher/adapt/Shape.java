package org.nacre.mesher.adapt;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.BoxTree;
import org.nacre.mesher.numerics.Crossings;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Nearest;
import org.nacre.mesher.numerics.Workers;

/**
 * What the boundary must stay on: the CAD where there is one, and else a smooth surface through the given vertices. It
 * is made of sheets, which ridges part. It does not change while the mesh does, and serves all threads.
 */
final class Shape {
    /** A sheet is flat if it is this close to a plane, as a share of its size. */
    private static final double FLAT = 2e-7;

    final Hull hull;
    final Chains chains;
    final Optional<CadFit> cad;

    private final double[] normals;
    private final Cubics cubics;
    private final BoxTree tree;

    /** For each triangle its sheet, which has the number of its first triangle. */
    private final int[] sheets;

    /** For each flat sheet its unit normal, and else zero. */
    private final Vec3[] planes;

    /** A point of the shape, its unit normal, and the triangle of the hull under it. */
    record Spot(Vec3 point, Vec3 normal, int triangle) {}

    /** Takes the angle in radians from which an edge that is not on the CAD is sharp. */
    Shape(Hull hull, double sharp, Optional<CadFit> cad, Workers workers) {
        this.hull = hull;
        this.cad = cad;
        Creases creases = new Creases(hull, sharp, cad, workers);
        normals = creases.normals;
        chains = new Chains(hull, creases, sharp, cad, workers);
        cubics = new Cubics(hull, creases, chains);
        tree = Crossings.treeOf(hull.grid.xyz(), hull.tails);
        DisjointSets joined = new DisjointSets(hull.count());
        IntStream.range(0, hull.tails.length)
                .filter(h -> !creases.ridges.get(h))
                .forEach(h -> joined.join(h / 3, hull.twins[h] / 3));
        sheets = IntStream.range(0, hull.count()).map(joined::least).toArray();
        planes = findPlanes();
    }

    private Vec3[] findPlanes() {
        Vec3[] areas = new Vec3[hull.count()];
        Arrays.fill(areas, Vec3.ZERO);
        for (int f = 0; f < areas.length; f++) {
            areas[sheets[f]] = areas[sheets[f]].plus(hull.area(f));
        }
        for (int h = 0; h < hull.tails.length; h++) {
            int f = h / 3;
            Vec3 area = areas[sheets[f]];
            double height = hull.point(h).minus(hull.point(3 * sheets[f])).dot(area.unit());
            if (Math.abs(height) > FLAT * Math.sqrt(area.length())
                    || (isOnCad(f) && !cad.orElseThrow().isInPlane(h, FLAT * Math.sqrt(area.length())))) {
                areas[sheets[f]] = Vec3.ZERO;
            }
        }
        return Arrays.stream(areas).map(Vec3::unit).toArray(Vec3[]::new);
    }

    int sheet(int triangle) {
        return sheets[triangle];
    }

    boolean isOnCad(int triangle) {
        return cad.isPresent() && cad.get().covers(triangle);
    }

    boolean isCurved(int sheet) {
        return planes[sheet].dot(planes[sheet]) == 0;
    }

    /** The normal of a flat sheet. */
    Vec3 plane(int sheet) {
        return planes[sheet];
    }

    /** The normal at the tail of a half-edge of the hull. */
    Vec3 normal(int h) {
        return Vec3.at(normals, 3 * h);
    }

    /** The nearest triangle of a sheet. Where the sheet has two sides close together, {@code facing} picks one. */
    int nearest(int sheet, Vec3 point, Vec3 facing) {
        int found = nearest(
                point,
                Double.POSITIVE_INFINITY,
                f -> sheets[f] == sheet
                        && normal(3 * f)
                                        .plus(normal(3 * f + 1))
                                        .plus(normal(3 * f + 2))
                                        .dot(facing)
                                >= 0);
        return found == Simplices.NONE ? nearest(sheet, point, Vec3.ZERO) : found;
    }

    /** The nearest of some triangles, or NONE if there is none within a distance. */
    int nearest(Vec3 point, double reach, IntPredicate counts) {
        return tree.nearest(
                point,
                Simplices.NONE,
                reach,
                f -> counts.test(f)
                        ? Nearest.toTriangle(point, hull.point(3 * f), hull.point(3 * f + 1), hull.point(3 * f + 2))
                        : reach);
    }

    /** The spot of a sheet that is nearest to a point. */
    Spot onSheet(int sheet, Vec3 point, Vec3 facing) {
        return over(nearest(sheet, point, facing), point);
    }

    /** The spot that is nearest to a point, given the triangle that is. */
    Spot over(int triangle, Vec3 point) {
        if (isOnCad(triangle)) {
            CadFit.Foot foot = cad.orElseThrow().foot(triangle, point);
            return new Spot(foot.point(), foot.normal(), triangle);
        }
        Spot spot = lift(triangle, point);
        Vec3 target = spot.point;
        for (int step = 0; step < 2 && isCurved(sheets[triangle]); step++) {
            Vec3 miss = point.minus(spot.point);
            Vec3 aside = miss.plus(-miss.dot(spot.normal), spot.normal);
            target = step == 0 ? hull.point(triangle, weights(triangle, point)).plus(aside) : target.plus(aside);
            Vec3 weights = weights(spot.triangle, target);
            boolean inside = weights.x() > 0 && weights.y() > 0 && weights.z() > 0;
            Spot next = lift(inside ? spot.triangle : nearest(sheets[triangle], target, spot.normal), target);
            spot = next.point.distance(point) < spot.point.distance(point) ? next : spot;
        }
        return spot;
    }

    /** The spot of a triangle's cubic over the point of the triangle that is nearest to a point. */
    Spot lift(int f, Vec3 point) {
        Vec3 weights = weights(f, point);
        return new Spot(
                cubics.at(f, weights),
                Nearest.blend(weights, normal(3 * f), normal(3 * f + 1), normal(3 * f + 2))
                        .unit(),
                f);
    }

    private Vec3 weights(int f, Vec3 point) {
        return Nearest.onTriangle(point, hull.point(3 * f), hull.point(3 * f + 1), hull.point(3 * f + 2));
    }
}
