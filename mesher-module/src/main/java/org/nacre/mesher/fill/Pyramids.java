package org.nacre.mesher.fill;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Crossings;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;

/** Stands a pyramid on each quadrilateral of a boundary, so that only triangles are left for the tetrahedra. */
final class Pyramids {
    /** The first height that is tried, as a share of the shortest edge. */
    private static final double HEIGHT = 0.45;

    /** The least height, in units of that at which the pyramid on a warped quadrilateral becomes valid. */
    private static final double CLEARANCE = 1.1;

    private static final int MOST_HALVINGS = 24;

    /** The boundary's points, then the apexes. */
    final double[] xyz;

    /** The boundary's triangles, then the four sides of each pyramid. */
    final int[] triangles;

    /** Five vertices for each pyramid, in the order of {@link CellType#PYRAMID}. */
    final int[] cells;

    /** Each pyramid is lowered until one of twice its height would cross nothing, which leaves room between them. */
    Pyramids(Mesh boundary, Workers workers) {
        double[] points = Faces.coordinates(boundary);
        List<int[]> faces = IntStream.range(0, boundary.faceCount())
                .mapToObj(f -> Faces.vertices(boundary, f))
                .toList();
        for (int[] face : faces) {
            if (face.length > 4) {
                throw new MeshingException(
                        "A face has " + face.length + " corners",
                        boundary.point(face[0]),
                        0,
                        "Tetrahedra and pyramids fit triangles and quadrilaterals.");
            }
        }
        List<int[]> quads = faces.stream().filter(face -> face.length == 4).toList();
        IntArrayList corners = new IntArrayList();
        faces.stream().filter(face -> face.length == 3).forEach(face -> corners.addElements(corners.size(), face));
        int plain = corners.size() / 3;
        xyz = Arrays.copyOf(points, points.length + 3 * quads.size());
        cells = new int[5 * quads.size()];
        for (int i = 0; i < quads.size(); i++) {
            int[] quad = quads.get(i);
            cells[5 * i + 4] = points.length / 3 + i;
            for (int k = 0; k < 4; k++) {
                cells[5 * i + k] = quad[3 - k];
                corners.addAll(IntArrayList.of(quad[k], quad[(k + 1) % 4], cells[5 * i + 4]));
            }
        }
        triangles = corners.toIntArray();
        double[] heights = new double[quads.size()];
        Arrays.fill(heights, 2 * HEIGHT);
        int[] crossed = IntStream.range(0, quads.size()).toArray();
        for (int round = 0; crossed.length > 0; round++) {
            raise(heights, 1);
            crossed = crossedAmong(crossed, plain, workers);
            if (round == MOST_HALVINGS && crossed.length > 0) {
                throw new MeshingException(
                        "No pyramid fits on a quadrilateral", point(cells[5 * crossed[0]]), 0, "It may be too warped.");
            }
            Arrays.stream(crossed).forEach(i -> heights[i] *= 0.6);
        }
        raise(heights, 0.5);
    }

    /** Those of some pyramids that cross anything. The sides of all pyramids follow {@code first} other triangles. */
    private int[] crossedAmong(int[] pyramids, int first, Workers workers) {
        Crossings crossings = new Crossings(xyz, triangles);
        IntPredicate isCrossed = pyramid ->
                IntStream.range(0, 4).anyMatch(k -> crossings.isCrossed(first + 4 * pyramid + k, other -> true));
        return Arrays.stream(workers.filter(pyramids.length, () -> i -> isCrossed.test(pyramids[i])))
                .map(i -> pyramids[i])
                .toArray();
    }

    private void raise(double[] heights, double share) {
        for (int i = 0; i < heights.length; i++) {
            Vec3 middle = Vec3.ZERO;
            double shortest = Double.POSITIVE_INFINITY;
            for (int k = 0; k < 4; k++) {
                middle = middle.plus(0.25, point(cells[5 * i + k]));
                shortest = Math.min(shortest, point(cells[5 * i + k]).distance(point(cells[5 * i + (k + 1) % 4])));
            }
            Vec3 normal = point(cells[5 * i + 2])
                    .minus(point(cells[5 * i]))
                    .cross(point(cells[5 * i + 3]).minus(point(cells[5 * i + 1])))
                    .unit();
            middle.plus(CLEARANCE * warp(i, middle, normal) + share * heights[i] * shortest, normal)
                    .store(xyz, 3 * cells[5 * i + 4]);
        }
    }

    /** The height over the middle at which the apex has passed the planes of all four corners. */
    private double warp(int pyramid, Vec3 middle, Vec3 normal) {
        double warp = 0;
        for (int k = 0; k < 4; k++) {
            Vec3 corner = point(cells[5 * pyramid + k]);
            Vec3 up = point(cells[5 * pyramid + (k + 1) % 4])
                    .minus(corner)
                    .cross(point(cells[5 * pyramid + (k + 3) % 4]).minus(corner));
            if (up.dot(normal) > 0) {
                warp = Math.max(warp, corner.minus(middle).dot(up) / up.dot(normal));
            }
        }
        return warp;
    }

    private Vec3 point(int v) {
        return Vec3.at(xyz, 3 * v);
    }
}
