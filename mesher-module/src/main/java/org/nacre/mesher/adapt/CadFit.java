package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.CadVertex;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.BoxTree;
import org.nacre.mesher.numerics.Crossings;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Triangulation;

/**
 * Finds which face of a CAD model each triangle of a hull lies on, from their places alone, and leads points to the
 * model. So the mesh may come from any program, and its triangles may span several faces. A part of it that is not on
 * the model, such as a far field that was added, is not covered.
 */
final class CadFit {
    /** A vertex may lie this share of its triangle's longest edge off the model. */
    private static final double ON_FACE = 0.1;

    /** The same for the ends of a segment that follows an edge, and for a vertex at a corner. */
    private static final double ON_EDGE = 0.02;

    private static final double SMOOTH = Math.toRadians(2);
    private static final double SURELY_SHARP = Math.toRadians(70);
    private static final int NONE = -1;

    private final Hull hull;
    private final CadModel model;
    private final List<SampledEdge> edges;
    private final List<TrimmedFace> faces;
    private final BoxTree tree;
    private final Map<Integer, Vec3> corners = new HashMap<>();

    /** For each triangle the index of its face, or NONE. */
    private final int[] owners;

    /** For each triangle the site under its centre. */
    private final TrimmedFace.Site[] sites;

    /** A point of the model, the normal there that points the way the hull's do, and the number of its face. */
    record Foot(Vec3 point, Vec3 normal, int face) {}

    CadFit(Hull hull, CadModel model, Workers workers) {
        this.hull = hull;
        this.model = model;
        edges = workers.map(
                model.edges().size(), i -> new SampledEdge(model.edges().get(i)));
        faces = workers.map(
                model.faces().size(), i -> new TrimmedFace(model, model.faces().get(i), edges));
        double[] boxes = new double[6 * faces.size()];
        for (int i = 0; i < faces.size(); i++) {
            faces.get(i).face.box().min().store(boxes, 6 * i);
            faces.get(i).face.box().max().store(boxes, 6 * i + 3);
        }
        tree = new BoxTree(boxes);
        owners = new int[hull.count()];
        sites = new TrimmedFace.Site[hull.count()];
        Arrays.fill(owners, NONE);
        BitSet seen = new BitSet();
        for (int f = 0; f < owners.length; f = seen.nextClearBit(f)) {
            spread(f, seen, workers);
        }
        findCorners();
    }

    /** Fits the triangles of one connected part of a patch, each from the fit of the neighbour that led to it. */
    private void spread(int seed, BitSet seen, Workers workers) {
        IntArrayList queue = IntArrayList.of(seed, seed);
        seen.set(seed);
        for (int at = 0; at < queue.size(); at += 2) {
            workers.checkCancelled();
            int f = queue.getInt(at);
            int from = queue.getInt(at + 1);
            if (!covers(from) || !follow(f, from)) {
                search(f);
            }
            for (int h = 3 * f; h < 3 * f + 3; h++) {
                if (!hull.isBorder(h) && !seen.get(hull.twins[h] / 3)) {
                    seen.set(hull.twins[h] / 3);
                    queue.add(hull.twins[h] / 3);
                    queue.add(f);
                }
            }
        }
        // A plane of symmetry that the model lacks comes near it along the body, but is not on it.
        int[] part = IntStream.range(0, queue.size() / 2)
                .map(i -> queue.getInt(2 * i))
                .toArray();
        for (int f : part) {
            if (covers(f)
                    && IntStream.range(3 * f, 3 * f + 3)
                            .anyMatch(h -> !hull.isBorder(h) && !covers(hull.twins[h] / 3) && hull.bend(h) < SMOOTH)) {
                uncoverPlane(f);
            }
        }
    }

    private void uncoverPlane(int first) {
        IntArrayList stack = IntArrayList.of(first);
        while (!stack.isEmpty()) {
            int f = stack.popInt();
            if (covers(f) && Math.abs(sites[f].normal().dot(hull.area(f).unit())) < Math.sqrt(0.5)) {
                owners[f] = NONE;
                IntStream.range(3 * f, 3 * f + 3)
                        .filter(h -> !hull.isBorder(h) && hull.bend(h) < SMOOTH)
                        .forEach(h -> stack.add(hull.twins[h] / 3));
            }
        }
    }

    private double size(int f) {
        return Math.max(
                hull.edge(3 * f).length(),
                Math.max(hull.edge(3 * f + 1).length(), hull.edge(3 * f + 2).length()));
    }

    /** How far a triangle's corners are from a face's surface, along its normal. */
    private double misfit(int f, TrimmedFace face, TrimmedFace.Site centre) {
        double most = 0;
        for (int h = 3 * f; h < 3 * f + 3; h++) {
            TrimmedFace.Site site = face.descend(hull.point(h), centre.uv());
            most = Math.max(most, Math.abs(site.point().minus(hull.point(h)).dot(site.normal())));
        }
        return most;
    }

    private boolean follow(int f, int from) {
        TrimmedFace face = faces.get(owners[from]);
        TrimmedFace.Site site = face.descend(hull.centre(f), sites[from].uv());
        boolean fits = face.isFoot(site, hull.centre(f))
                && misfit(f, face, site) < 1e-3 * hull.area(f).length() / size(f);
        owners[f] = fits ? owners[from] : NONE;
        sites[f] = site;
        return fits;
    }

    /** Near a thin edge the centre may be nearer to the wrong side, so the corners count too. */
    private void search(int f) {
        Vec3 centre = hull.centre(f);
        double reach = 3 * ON_FACE * size(f);
        // The least score so far, and its misfit.
        double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        tree.nearest(centre, NONE, reach, i -> {
            TrimmedFace.Site site = faces.get(i).nearest(centre);
            double distance = site.point().distance(centre);
            double misfit = distance < reach ? misfit(f, faces.get(i), site) : Double.POSITIVE_INFINITY;
            if (distance + 10 * misfit < least[0]) {
                least[0] = distance + 10 * misfit;
                least[1] = misfit;
                owners[f] = i;
                sites[f] = site;
            }
            return least[0];
        });
        // A triangle that spans a detail has its corners on several faces.
        if (covers(f)
                && least[1] > ON_FACE * size(f)
                && !IntStream.range(3 * f, 3 * f + 3).allMatch(h -> isNear(hull.point(h), ON_EDGE * size(f)))) {
            owners[f] = NONE;
        }
    }

    private boolean isNear(Vec3 point, double reach) {
        return tree.nearest(
                        point,
                        NONE,
                        reach,
                        i -> faces.get(i).nearest(point).point().distance(point))
                != NONE;
    }

    boolean covers(int triangle) {
        return owners[triangle] != NONE;
    }

    /** Whether the tail of a half-edge of a covered triangle is within a distance of a face that is a plane. */
    boolean isInPlane(int h, double tolerance) {
        TrimmedFace.Site site = sites[h / 3];
        return faces.get(owners[h / 3]).face.surface().type().equals("plane")
                && Math.abs(hull.point(h).minus(site.point()).dot(site.normal())) <= tolerance;
    }

    /** The normal at the tail of a half-edge of a covered triangle. */
    Vec3 normal(int h) {
        return oriented(
                h / 3,
                faces.get(owners[h / 3])
                        .descend(hull.point(h), sites[h / 3].uv())
                        .normal());
    }

    private Vec3 oriented(int f, Vec3 normal) {
        Vec3 own = sites[f].normal().length() > 0
                ? sites[f].normal()
                : hull.area(f).unit();
        own = own.dot(hull.area(f)) < 0 ? own.times(-1) : own;
        return normal.length() == 0 ? own : normal.dot(own) < 0 ? normal.times(-1) : normal;
    }

    /** The nearest point of the model to a point that is near a covered triangle. */
    Foot foot(int triangle, Vec3 point) {
        TrimmedFace own = faces.get(owners[triangle]);
        TrimmedFace.Site site = own.descend(point, sites[triangle].uv());
        boolean found = own.isFoot(site, point);
        for (int h = 3 * triangle; h < 3 * triangle + 3 && !found; h++) {
            // Over a border or a seam, a neighbour's start often serves.
            int next = hull.twins[h] / 3;
            if (!hull.isBorder(h)
                    && covers(next)
                    && Math.abs(sites[next].normal().dot(sites[triangle].normal())) > Math.sqrt(0.5)) {
                site = faces.get(owners[next]).descend(point, sites[next].uv());
                found = faces.get(owners[next]).isFoot(site, point);
                own = found ? faces.get(owners[next]) : own;
            }
        }
        if (!found) {
            site = own.nearest(point);
            Vec3 facing = site.normal();
            // Only a face that carries on smoothly may take over.
            int other = tree.nearest(point, NONE, site.point().distance(point), i -> {
                TrimmedFace.Site there = faces.get(i).nearest(point);
                return Math.abs(there.normal().dot(facing)) > Math.sqrt(0.5)
                        ? there.point().distance(point)
                        : Double.POSITIVE_INFINITY;
            });
            own = other == NONE ? own : faces.get(other);
            site = other == NONE ? site : own.nearest(point);
        }
        return new Foot(site.point(), oriented(triangle, site.normal()), own.face.number());
    }

    /** Whether a half-edge that has a twin, and a covered triangle on one side or both, is on a ridge. */
    boolean isSharp(int h) {
        int f = h / 3;
        int other = hull.twins[h] / 3;
        if (!covers(f) || !covers(other) || owners[f] == owners[other]) {
            return owners[f] != owners[other]
                    || normal(h).angle(normal(Triangulation.next(hull.twins[h]))) > SURELY_SHARP;
        }
        double angle = Math.max(
                normal(h).angle(normal(Triangulation.next(hull.twins[h]))),
                normal(Triangulation.next(h)).angle(normal(hull.twins[h])));
        return angle > SURELY_SHARP || (angle > SMOOTH && edgesAlong(h).length > 0);
    }

    /**
     * The edges of the model that a half-edge follows; none if one of its ends is on no edge of the faces beside it.
     */
    int[] edgesAlong(int h) {
        int[] candidates = IntStream.of(h, hull.twins[h])
                .filter(side -> side >= 0 && covers(side / 3))
                .flatMap(side -> faces.get(owners[side / 3]).edges())
                .distinct()
                .toArray();
        double length = hull.edge(h).length();
        IntArrayList found = new IntArrayList();
        for (double share : new double[] {0.5, 0, 1}) {
            Vec3 point = hull.point(h).plus(share, hull.edge(h));
            // At a corner several edges are as near, so the one at the middle comes first.
            OptionalInt edge = nearestEdge(found.toIntArray(), point);
            double reach = (share == 0.5 ? 3 * ON_FACE : ON_EDGE) * length;
            edge = reaches(edge, point, reach) ? edge : nearestEdge(candidates, point);
            if (!reaches(edge, point, reach)) {
                return new int[0];
            }
            found.add(edge.getAsInt());
        }
        return found.intStream().distinct().toArray();
    }

    private boolean reaches(OptionalInt edge, Vec3 point, double reach) {
        return edge.isPresent()
                && onEdge(edge.getAsInt(), point).distance(point)
                        <= reach + model.edges().get(edge.getAsInt()).tolerance();
    }

    OptionalInt nearestEdge(int[] among, Vec3 point) {
        int best = among.length == 1 ? among[0] : NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; among.length > 1 && i < among.length; i++) {
            double distance = onEdge(among[i], point).distance(point);
            best = distance < least ? among[i] : best;
            least = Math.min(least, distance);
        }
        return best == NONE ? OptionalInt.empty() : OptionalInt.of(best);
    }

    Vec3 onEdge(int index, Vec3 point) {
        return edges.get(index).nearest(point);
    }

    /** Puts a point of a ridge that follows no edge on the model, and keeps it in the plane of an uncovered side. */
    Vec3 onBorder(int h, Vec3 point) {
        int twin = hull.twins[h] < 0 ? h : hull.twins[h];
        int covered = (covers(h / 3) ? h : twin) / 3;
        int other = h / 3 + twin / 3 - covered;
        Vec3 result = point;
        for (int step = 0; covers(covered) && step < (covers(other) ? 1 : 8); step++) {
            result = foot(covered, result).point();
            Vec3 normal = covers(other) ? Vec3.ZERO : hull.area(other).unit();
            result = result.plus(point.minus(result).dot(normal), normal);
        }
        return result;
    }

    double diagonal() {
        return model.box().diagonal();
    }

    /** The vertices of the hull that are at corners of the model, with those corners. */
    Map<Integer, Vec3> corners() {
        return corners;
    }

    private void findCorners() {
        BoxTree triangles = Crossings.treeOf(hull.grid.xyz(), hull.tails);
        for (CadVertex corner : model.vertices()) {
            IntUnaryOperator nearest = f -> IntStream.range(3 * f, 3 * f + 3)
                    .boxed()
                    .min(Comparator.comparingDouble(h -> hull.point(h).distance(corner.point())))
                    .orElseThrow();
            int f = triangles.nearest(
                    corner.point(),
                    NONE,
                    Double.POSITIVE_INFINITY,
                    t -> hull.point(nearest.applyAsInt(t)).distance(corner.point()));
            if (f != NONE
                    && hull.point(nearest.applyAsInt(f)).distance(corner.point())
                            <= ON_EDGE * hull.area(f).length() / size(f) + corner.tolerance()) {
                corners.merge(
                        hull.tails[nearest.applyAsInt(f)],
                        corner.point(),
                        (one, other) -> one.distance(hull.point(nearest.applyAsInt(f)))
                                        <= other.distance(hull.point(nearest.applyAsInt(f)))
                                ? one
                                : other);
            }
        }
    }
}
