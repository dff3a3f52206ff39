package org.nacre.mesher.march;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Tolerances;

/** The edges of a surface that meet no other, and the planes that they lie in. */
public final class Rims {
    /** A plane of symmetry is found only where the surface leaves it, on average, at an angle of this sine or more. */
    private static final double STEEP = 0.7;

    private final List<Block> blocks;
    private final Seams seams;

    /** Joins the blocks of a surface. */
    public Rims(List<Block> blocks) {
        Marcher.requireSurface(blocks);
        this.blocks = blocks;
        seams = new Seams(blocks);
    }

    /** The sides that are open, wholly or in part. */
    public List<Side> sides() {
        return seams.open.stream().map(Seams.Edge::side).distinct().toList();
    }

    /** The sides that are collapsed into a point. */
    public List<Side> poles() {
        return seams.collapsed.stream().map(Seams.Edge::side).distinct().toList();
    }

    /** The sides on which a plan has no hold, wholly or in part. */
    public List<Side> free(Plan plan) {
        return freeEdges(plan).map(Seams.Edge::side).distinct().toList();
    }

    /** Whether an open edge on which a plan has no hold lies in a plane. */
    public boolean meetFreely(AxisPlane plane, Plan plan) {
        return freeEdges(plan).anyMatch(edge -> Holds.liesIn(edge, plane));
    }

    /** The blocks, with the points that they share made exactly the same. */
    public List<Block> joined() {
        return seams.blocksAt(seams.positions(blocks));
    }

    /** Whether an open edge lies in a plane. */
    public boolean meet(AxisPlane plane) {
        return seams.open.stream().anyMatch(edge -> Holds.liesIn(edge, plane));
    }

    /**
     * The planes that could be planes of symmetry: a whole rim of the surface lies in one, the surface leaves it
     * steeply, and no point lies behind it.
     */
    public List<AxisPlane> mirrors() {
        DisjointSets rims = new DisjointSets(seams.nodeCount);
        seams.open.forEach(edge -> rims.join(node(edge, edge.from()), node(edge, edge.to())));
        List<AxisPlane> found = new ArrayList<>();
        for (List<Seams.Edge> rim : seams.open.stream()
                .collect(Collectors.groupingBy(
                        edge -> rims.least(node(edge, edge.from())), TreeMap::new, Collectors.toList()))
                .values()) {
            for (int axis = 0; axis < 3; axis++) {
                AxisPlane plane = new AxisPlane(axis, rim.get(0).start().get(axis) + 0.0);
                if (isMirror(rim, plane) && found.stream().noneMatch(other -> Holds.liesIn(rim.get(0), other))) {
                    found.add(plane);
                }
            }
        }
        return found;
    }

    /**
     * The normal of the plane that a side lies in. For a straight side, that is the plane square to the surface.
     *
     * @throws IllegalArgumentException if it lies in none
     */
    public Vec3 planeOf(Side side) {
        List<Vec3> points = points(side);
        Vec3 start = points.get(0);
        Vec3 along = points.stream()
                .map(point -> point.minus(start))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow();
        Vec3 normal = points.stream()
                .map(point -> along.unit().cross(point.minus(start)))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow();
        double tolerance = new Tolerances(along.length()).inPlane();
        if (normal.length() < tolerance) {
            Vec3 inwards = seams.open.stream()
                    .filter(edge -> edge.side().equals(side))
                    .map(edge -> edge.inside().minus(edge.start()))
                    .reduce(Vec3.ZERO, Vec3::plus);
            return inwards.plus(-inwards.dot(along.unit()), along.unit()).unit();
        }
        for (Vec3 point : points) {
            if (Math.abs(point.minus(start).dot(normal.unit())) > tolerance) {
                throw new IllegalArgumentException(
                        "side " + side + " lies in no plane; it leaves the best one at " + point);
            }
        }
        return normal.unit();
    }

    /** The mean of a side's points. */
    public Vec3 centre(Side side) {
        List<Vec3> points = points(side);
        return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
    }

    private Stream<Seams.Edge> freeEdges(Plan plan) {
        return seams.open.stream()
                .filter(edge -> !plan.conditions().containsKey(edge.side())
                        && Holds.conditionOf(edge, plan) instanceof Condition.Floating);
    }

    private List<Vec3> points(Side side) {
        Block block = blocks.get(side.block());
        return IntStream.range(0, side.count(block))
                .mapToObj(along -> block.point(side.point(block, along, 0)))
                .toList();
    }

    private int node(Seams.Edge edge, int point) {
        return seams.nodes[edge.side().block()][point];
    }

    private boolean isMirror(List<Seams.Edge> rim, AxisPlane plane) {
        if (!rim.stream().allMatch(edge -> Holds.liesIn(edge, plane))) {
            return false;
        }
        double sine = rim.stream()
                .mapToDouble(edge -> {
                    Vec3 along = edge.end().minus(edge.start()).unit();
                    return along.cross(edge.inside().minus(edge.start()))
                            .cross(along)
                            .unit()
                            .get(plane.axis());
                })
                .average()
                .orElseThrow();
        double tolerance = rim.stream().mapToDouble(Seams.Edge::reach).max().orElseThrow();
        return Math.abs(sine) > STEEP
                && blocks.stream()
                        .allMatch(block -> IntStream.range(0, block.pointCount())
                                .allMatch(at ->
                                        Math.signum(sine) * (block.point(at).get(plane.axis()) - plane.value())
                                                > -tolerance));
    }
}
