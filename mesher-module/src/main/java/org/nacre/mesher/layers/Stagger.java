package org.nacre.mesher.layers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Workers;

/**
 * Slides vertices within the wall, where the thin cells on it would be skewed whatever the layers do.
 *
 * <p>The face between the two cells in a concave wedge is a thin strip along its edge. The line between their centres
 * misses it by a third of their width, which makes a skewness of 2.5 / tan(half the wedge), and the same holds where a
 * wall meets a plane of symmetry at a shallow angle. The measure is the miss over the face's extent in that
 * direction, so it is low once the centres lie a little way along the edge.
 */
final class Stagger {
    private static final int PASSES = 6;
    private static final int DIRECTIONS = 12;

    /** How far a vertex may go towards its neighbours, and in how many steps that is tried. */
    private static final double REACH = 0.45;

    private static final int RADII = 5;

    /** A face may lose shape down to this share of its area. */
    private static final double LEAST_AREA = 0.5;

    private final Wall wall;
    private final Rim rim;
    private final Stacks stacks;
    private final Bearings bearings;
    private final double[] feet;
    private final Map<Integer, CadFace> cadFaces;
    private final Map<Integer, Optional<Guide>> surfaces = new HashMap<>();

    private Stagger(Wall wall, Rim rim, Stacks stacks, Map<Integer, CadFace> cadFaces, Workers workers) {
        this.cadFaces = cadFaces;
        this.wall = wall;
        this.rim = rim;
        this.stacks = stacks;
        bearings = new Bearings(wall, rim, workers).of(wall.points());
        feet = wall.points().clone();
    }

    /** The points of the wall afterwards. */
    static double[] of(Wall wall, Rim rim, Stacks stacks, Map<Integer, CadFace> cadFaces, Workers workers) {
        Stagger stagger = new Stagger(wall, rim, stacks, cadFaces, workers);
        int[] free = workers.filter(
                wall.vertexCount(), () -> v -> stagger.facesAnEdge(v) && stagger.isFree(v) && stagger.cost(v) > 0);
        for (int pass = 0; pass < PASSES; pass++) {
            workers.checkCancelled();
            Arrays.stream(free).filter(v -> stagger.cost(v) > 0).forEach(stagger::improve);
        }
        double[] given = wall.points();
        int[] crossed;
        do {
            crossed = Collisions.crossedAt(
                            wall,
                            stagger.feet,
                            v -> !Vec3.at(given, 3 * v).equals(Vec3.at(stagger.feet, 3 * v)),
                            workers)
                    .toArray();
            Arrays.stream(crossed).forEach(v -> Vec3.at(given, 3 * v).store(stagger.feet, 3 * v));
        } while (crossed.length > 0);
        return stagger.feet;
    }

    private boolean facesAnEdge(int v) {
        for (int slot = 0; slot < wall.valence(v); slot++) {
            if (bearings.sharpness(wall.neighbour(v, slot)) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether a vertex lies inside one face of the CAD or, with none, on a smooth part of one patch. */
    private boolean isFree(int v) {
        Mesh surface = wall.surface();
        return !wall.isOnRim(v)
                && rim.guide(v) == null
                && surface.cadEntity(wall.surfaceVertex(v))
                        .map(on -> on.dimension() == 2 && bearings.visibility(v) > 0.3)
                        .orElse(bearings.sharpness(v) < 1)
                && IntStream.range(0, wall.fanSize(v))
                        .map(slot -> wall.face(v, slot))
                        .allMatch(f -> f < wall.givenCount()
                                && wall.size(f) == 3
                                && surface.facePatch(wall.surfaceFace(f))
                                        == surface.facePatch(wall.surfaceFace(wall.face(v, 0))));
    }

    /** Tries points on the given faces round a vertex, nearest first. */
    private void improve(int v) {
        Vec3 best = Vec3.at(feet, 3 * v);
        double least = cost(v);
        for (int i = 0; i < RADII * DIRECTIONS && least > 0; i++) {
            Vec3 point = candidate(v, (double) (i % DIRECTIONS) / DIRECTIONS, REACH * (1 + i / DIRECTIONS) / RADII);
            place(v, point);
            double cost = keepsAreas(v) ? cost(v) : least;
            best = cost < 0.9 * least ? point : best;
            least = cost < 0.9 * least ? cost : least;
        }
        place(v, best);
    }

    private void place(int v, Vec3 point) {
        point.store(feet, 3 * v);
        bearings.update(feet, wall.valence(v) + 1, i -> i == 0 ? v : wall.neighbour(v, i - 1));
    }

    /** The point of the wall at a share of the way round the ring, and of the way out to it. */
    private Vec3 candidate(int v, double round, double out) {
        double[] given = wall.points();
        double position = round * wall.valence(v);
        int slot = (int) position;
        Vec3 from = Vec3.at(given, 3 * wall.neighbour(v, slot));
        Vec3 target = from.plus(
                position - slot, Vec3.at(given, 3 * wall.neighbour(v, slot + 1)).minus(from));
        Vec3 foot = Vec3.at(given, 3 * v);
        Vec3 point = foot.plus(out, target.minus(foot));
        return surfaces.computeIfAbsent(
                        v,
                        key -> wall.surface()
                                .cadEntity(wall.surfaceVertex(v))
                                .map(on -> cadFaces.get(on.id()))
                                .map(face -> new Guide.Curved(face, foot)))
                .map(surface -> surface.project(point))
                .orElse(point);
    }

    private boolean keepsAreas(int v) {
        return IntStream.range(0, wall.fanSize(v))
                .map(slot -> wall.face(v, slot))
                .allMatch(f -> {
                    Vec3 given = wall.area(wall.points(), f);
                    return wall.area(feet, f).dot(given) > LEAST_AREA * given.dot(given);
                });
    }

    /** That of the sides of the cells round a vertex, in a thin layer. */
    private double cost(int v) {
        FaceCost faceCost = new FaceCost();
        double cost = 0;
        for (int slot = 0; slot < wall.fanSize(v); slot++) {
            int f = wall.face(v, slot);
            double height = stacks.on(wall, f).height(0) / 3;
            for (int i = 0; i < wall.size(f); i++) {
                int from = wall.corner(f, i);
                int to = wall.corner(f, i + 1);
                int other = wall.across(f, i);
                if (to != v) {
                    cost += faceCost.corner(point(from, 0))
                            .corner(point(to, 0))
                            .corner(point(to, height))
                            .corner(point(from, height))
                            .between(centre(f, height), other == Wall.NONE ? null : centre(other, height));
                }
            }
        }
        return cost;
    }

    private Vec3 centre(int f, double height) {
        Vec3 sum = Vec3.ZERO;
        for (int i = 0; i < wall.size(f); i++) {
            sum = sum.plus(point(wall.corner(f, i), height / 2));
        }
        return sum.times(1.0 / wall.size(f));
    }

    private Vec3 point(int v, double height) {
        return Vec3.at(feet, 3 * v).plus(height * bearings.stretch(v), bearings.direction(v));
    }
}
