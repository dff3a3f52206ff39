package org.nacre.mesher.layers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * Untangles and improves the few bad cells of a new layer. Each of their top vertices looks, by a pattern search, for
 * the place where the cells round it are sound and their faces have the least {@link FaceCost}.
 */
final class Repair {
    /** A cell is bad from this cost, which is a skewness of 3.5 or about 80°. */
    private static final double BAD = 0.09;

    private static final double UNSOUND = 100;

    /**
     * So many of the worst cells are taken in a layer. Where there are more, the wall is at fault and not the layer.
     */
    private static final int MOST_CELLS = 150;

    private static final int PASSES = 2;
    private static final int MOST_POLLS = 10;

    /** How far a vertex may go, as a share of its step, and of its height in the first layer. */
    private static final double REACH = 0.6;

    private static final double FIRST_REACH = 0.1;

    private final Layer layer;
    private final Wall wall;
    private final Bearings bearings;
    private final CellJudge judge;
    private final LayerCell cell;
    private final FaceCost faceCost = new FaceCost();

    /**
     * The centres of the cells that the vertex being moved is no part of: in this layer, or complemented in the last.
     */
    private final Map<Integer, Vec3> centres = new HashMap<>();

    private Repair(Layer layer, Bearings bearings) {
        this.layer = layer;
        this.bearings = bearings;
        wall = layer.wall;
        judge = new CellJudge(layer);
        cell = new LayerCell(wall);
    }

    /** Takes the bearings of the layer's base. Bad cells are looked for at its edges and corners. */
    static void run(Layer layer, Bearings bearings, Workers workers) {
        Wall wall = layer.wall;
        BitSet near = new BitSet();
        Arrays.stream(workers.filter(wall.vertexCount(), () -> v -> bearings.sharpness(v) > 0 && layer.rises(v)))
                .forEach(v -> IntStream.range(0, wall.fanSize(v)).forEach(slot -> near.set(wall.face(v, slot))));
        int[] suspects = near.stream().toArray();
        double[] costs = new double[suspects.length];
        workers.forRanges(costs.length, (from, to) -> {
            Repair repair = new Repair(layer, bearings);
            for (int i = from; i < to; i++) {
                costs[i] = repair.cost(new int[] {suspects[i]});
            }
        });
        BitSet copied = layer.rim.periodicColumns();
        int[] vertices = IntStream.range(0, costs.length)
                .filter(i -> !(costs[i] < BAD))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -costs[i]))
                .limit(MOST_CELLS)
                .flatMapToInt(i -> Arrays.stream(wall.corners(suspects[i], v -> v)))
                .distinct()
                .filter(v -> layer.rises(v) && !copied.get(v))
                .toArray();
        List<Vec3> starts =
                Arrays.stream(vertices).mapToObj(v -> Vec3.at(layer.top, 3 * v)).toList();
        Repair repair = new Repair(layer, bearings);
        for (int i = 0; i < PASSES * vertices.length; i++) {
            repair.improve(vertices[i % vertices.length], starts.get(i % vertices.length));
        }
    }

    private void improve(int v, Vec3 start) {
        int[] faces = IntStream.range(0, wall.fanSize(v))
                .map(slot -> wall.face(v, slot))
                .toArray();
        Vec3 up = bearings.direction(v);
        Vec3 along = up.cross(Vec3.at(layer.base, 3 * wall.neighbour(v, 0)).minus(Vec3.at(layer.base, 3 * v)))
                .unit();
        List<Vec3> axes = List.of(up, along, up.cross(along));
        double reach = start.distance(Vec3.at(layer.base, 3 * v))
                * (layer.number == 0 ? FIRST_REACH * bearings.visibility(v) : REACH);
        Guide guide = layer.rim.guide(v);
        centres.clear();
        Vec3 best = Vec3.at(layer.top, 3 * v);
        double least = cost(faces);
        double stride = reach / 2;
        for (int poll = 0; poll < MOST_POLLS && least > BAD / 4 && stride > reach / 20; poll++) {
            double before = least;
            for (int i = 0; i < 2 * axes.size(); i++) {
                Vec3 point = best.plus(i % 2 == 0 ? stride : -stride, axes.get(i / 2));
                point = guide == null ? point : guide.project(point);
                point.store(layer.top, 3 * v);
                double cost = point.distance(start) <= reach ? cost(faces) : least;
                if (cost < least - 0.01 * Math.min(1, least)) {
                    best = point;
                    least = cost;
                }
            }
            stride /= least < before ? 1 : 3;
        }
        best.store(layer.top, 3 * v);
    }

    /** The first layer keeps its exact height for as long as it is sound. */
    private double cost(int[] faces) {
        double cost = 0;
        for (int f : faces) {
            centres.remove(f);
            cost += judge.isSound(f) ? 0 : UNSOUND * (2 - judge.leastCorner(f));
        }
        for (int i = 0; i < faces.length && cost < UNSOUND && layer.number > 0; i++) {
            cost += Math.min(UNSOUND / (faces.length + 1), cost(faces[i]));
        }
        return cost;
    }

    /** That of a sound cell's sides and base. */
    private double cost(int f) {
        double cost = 0;

        for (int i = 0; i < wall.size(f); i++) {
            int from = wall.corner(f, i);
            int to = wall.corner(f, i + 1);
            int other = wall.across(f, i);

            if (layer.rises(from) || layer.rises(to)) {
                cost += faceCost.corner(Vec3.at(layer.base, 3 * from))
                        .corner(Vec3.at(layer.base, 3 * to))
                        .corner(Vec3.at(layer.top, 3 * to))
                        .corner(Vec3.at(layer.top, 3 * from))
                        .between(centre(f), other == Wall.NONE ? null : centre(other));
            }
        }
        for (int i = wall.size(f) - 1; i >= 0; i--) {
            faceCost.corner(Vec3.at(layer.base, 3 * wall.corner(f, i)));
        }
        return cost + faceCost.between(centre(f), centre(~f));
    }

    private Vec3 centre(int key) {
        return centres.computeIfAbsent(key, k -> {
            cell.of(key < 0 ? layer.below : layer.base, key < 0 ? layer.base : layer.top, key < 0 ? ~key : key);
            return cell.centre();
        });
    }
}
