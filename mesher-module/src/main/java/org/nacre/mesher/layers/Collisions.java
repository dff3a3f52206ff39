package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Crossings;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Sheets;
import org.nacre.mesher.numerics.Workers;

/** Finds where stacks run into each other or into a wall, which the paper leaves open. */
final class Collisions {
    /** The share of a gap that the stack on each side may fill. */
    private static final double SHARE_OF_GAP = 0.4;

    /** A column points at a face if it is within 45° of its normal; this is the cosine. */
    private static final double FACING = 0.7;

    /** Of two stacks that collide, one that is less than this share of the other's thickness is left as it is. */
    private static final double BLAMELESS = 0.7;

    private final Wall wall;
    private final Workers workers;
    private final double[] foot;
    private final int[] triangles;

    Collisions(Wall wall, Workers workers) {
        this.wall = wall;
        this.workers = workers;
        foot = wall.points();
        triangles = triangles(wall);
    }

    /** Those of some vertices that have been moved whose faces now cross any other. */
    static IntStream crossedAt(Wall wall, double[] points, IntPredicate moved, Workers workers) {
        int[] corners = triangles(wall);
        int[] near = IntStream.range(0, corners.length)
                .filter(i -> moved.test(corners[i]))
                .toArray();
        if (near.length == 0) {
            return IntStream.empty();
        }
        Crossings crossings = new Crossings(points, corners);
        return Arrays.stream(workers.filter(near.length, () -> i -> crossings.isCrossed(near[i] / 3, other -> true)))
                .map(i -> corners[near[i]]);
    }

    private static int[] triangles(Wall wall) {
        IntArrayList corners = new IntArrayList();
        for (int f = 0; f < wall.faceCount(); f++) {
            for (int i = 2; i < wall.size(f); i++) {
                corners.add(wall.corner(f, 0));
                corners.add(wall.corner(f, i - 1));
                corners.add(wall.corner(f, i));
            }
        }
        return corners.toIntArray();
    }

    /**
     * Before the march: limits each column that points at a facing wall or at one of some other faces of the surface,
     * and refuses a wall that crosses itself.
     */
    void limitInGaps(Bearings bearings, Thickness thickness, int[] obstacles) {
        Mesh surface = wall.surface();
        int count = surface.vertexCount();
        int[] own = IntStream.range(0, wall.givenCount()).map(wall::surfaceFace).toArray();
        IntArrayList owners = new IntArrayList();
        int[] all = Faces.triangles(
                surface,
                IntStream.concat(Arrays.stream(own), Arrays.stream(obstacles)).toArray(),
                owners::add);
        double[] xyz = Arrays.copyOf(Faces.coordinates(surface), 3 * count + foot.length);
        Sheets sheets = new Sheets(xyz, all, workers);
        Crossings crossings = sheets.crossings();
        for (int t : sheets.crossed()) {
            throw new MeshingException(
                    "The wall crosses or touches itself",
                    Faces.middle(surface, owners.getInt(t)),
                    surface.faceCadFace(owners.getInt(t)),
                    "Join the bodies there, or part them.");
        }

        workers.forRanges(wall.vertexCount(), (from, to) -> {
            for (int v = from; v < to; v++) {
                // The column on a convex edge is longer than the stack is thick, and meets what lies beside it aslant.
                boolean onEdge = bearings.isConvex(v) && bearings.sharpness(v) > 0 && bearings.visibility(v) > 0;
                Vec3 step = bearings.direction(v).times(onEdge ? bearings.stretch(v) : 1);
                Vec3 start = Vec3.at(foot, 3 * v);
                start.plus(thickness.at(v) / SHARE_OF_GAP, step).store(xyz, 3 * (count + v));
                int column = v;
                crossings.forEachPierced(wall.surfaceVertex(v), count + v, t -> {
                    Vec3 normal = Faces.area(surface, owners.getInt(t)).unit();
                    double gap = Vec3.at(xyz, 3 * all[3 * t]).minus(start).dot(normal) / normal.dot(step);
                    if (Math.abs(normal.dot(step)) > FACING && gap > 0) {
                        thickness.limit(column, SHARE_OF_GAP * gap, Thickness.Reason.GAP);
                    }
                });
            }
        });
    }

    /** After the march: the columns that run through the front or the wall, or at which the front crosses either. */
    int[] find(Tier last) {
        int count = wall.vertexCount();
        Wall front = last.wall;
        double[] xyz = Arrays.copyOf(foot, foot.length + last.top().length);
        System.arraycopy(last.top(), 0, xyz, foot.length, last.top().length);
        int[] above = triangles(front);
        double[] lengths = IntStream.range(0, front.vertexCount())
                .mapToDouble(v -> Vec3.at(last.top(), 3 * v).distance(Vec3.at(foot, 3 * front.column(v))))
                .toArray();
        // Where a column has no layer, the front shares its vertex with the wall.
        IntUnaryOperator top = v -> lengths[v] > 0 ? count + v : front.column(v);
        Sheets sheets = new Sheets(
                xyz,
                IntStream.concat(Arrays.stream(triangles), Arrays.stream(above).map(top))
                        .toArray(),
                workers);
        Crossings crossings = sheets.crossings();
        int first = triangles.length / 3;
        IntToDoubleFunction thickest = t -> t < first
                ? 0
                : IntStream.range(0, 3)
                        .mapToDouble(i -> lengths[above[3 * (t - first) + i]])
                        .max()
                        .orElseThrow();
        BitSet hit = new BitSet();
        for (int t : sheets.crossed()) {
            double thickness = thickest.applyAsDouble(t);
            if (t >= first && sheets.isCrossed(t, other -> thickness >= BLAMELESS * thickest.applyAsDouble(other))) {
                IntStream.range(0, 3)
                        .map(i -> above[3 * (t - first) + i])
                        .filter(v -> lengths[v] >= BLAMELESS * thickness)
                        .forEach(hit::set);
            }
        }
        for (int v : workers.filter(
                lengths.length, () -> v -> lengths[v] > 0 && crossings.isPiercedBy(front.column(v), count + v))) {
            crossings.forEachPierced(front.column(v), count + v, t -> {
                if (lengths[v] >= BLAMELESS * thickest.applyAsDouble(t)) {
                    hit.set(v);
                } else {
                    IntStream.range(0, 3).forEach(i -> hit.set(above[3 * (t - first) + i]));
                }
            });
        }
        return hit.stream().map(front::column).distinct().toArray();
    }
}
