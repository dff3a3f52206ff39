package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.metric.Measures;
import org.nacre.mesher.metric.Tensor;

/**
 * Moves a vertex within the volume, its sheet or its ridge (section 3.2).
 *
 * <p>The paper moves it to the mean of the places that would make each edge unit, which does nothing for slivers. We
 * take one step of Newton's method on a sum of two costs: a power of the inverse shape for each tetrahedron, and
 * (l - 1/l)<sup>4</sup> for each edge. As in the paper, the step is shortened until it gains in the metric of the new
 * place.
 */
final class Smooth {
    /** The weight of the edges beside that of the tetrahedra. */
    private static final double EDGES = Knobs.get("edges", 2);

    /** A step that promises less than this share of the cost is not taken. */
    private static final double WORTHWHILE = Knobs.get("worth", 0.004);

    /** The worst shape may fall to this, if the sum gains. */
    private static final double GOOD = Knobs.get("mgood", 0.5);

    private static final double LONGEST = 1.75;
    private static final int POWER = (int) Knobs.get("pow", 1);
    private static final int TRIES = 3;

    private final Complex mesh;
    private final Vertices vertices;
    private final Placer placer;
    private final Ball ball;
    private final Vertices before = new Vertices(1);
    private final DoubleArrayList shapes = new DoubleArrayList();
    private final double[] gradient = new double[3];
    private final double[] hessian = new double[Tensor.SIZE];
    private double longest;

    Smooth(Complex mesh, Placer placer) {
        this.mesh = mesh;
        this.placer = placer;
        vertices = mesh.vertices;
        ball = new Ball(mesh);
        before.add(0, 0, 0);
    }

    /** Moves each vertex that gains by it, and returns how many. */
    int sweep() {
        int done = 0;
        for (int v = 0; v < vertices.count(); v++) {
            done += vertices.take(v, Vertices.SMOOTH) && apply(v, POWER, EDGES) ? 1 : 0;
        }
        return done;
    }

    /** Moves a vertex for the sake of its worst tetrahedra. */
    boolean lift(int v) {
        return apply(v, 8, 0);
    }

    private boolean apply(int v, int power, double edgeWeight) {
        if (!vertices.isFree(v) || mesh.tets.first(v) == Simplices.NONE) {
            return false;
        }
        ball.load(v);
        Arrays.fill(gradient, 0);
        Arrays.fill(hessian, 0);
        double cost = 0;
        for (int i = 0; i < ball.corners.size(); i++) {
            cost += addTetrahedron(ball.corners.getInt(i), power);
        }
        longest = LONGEST;
        for (int i = 0; i < ball.neighbours.size(); i++) {
            cost += addEdge(v, ball.neighbours.getInt(i), edgeWeight);
        }
        Vec3 downhill = Vec3.at(gradient, 0).times(-1);
        Vec3 step = placer.step(v, Tensor.at(hessian, 0), downhill);
        if (!(step.dot(downhill) > 2 * WORTHWHILE * cost)) {
            return false;
        }
        before.set(0, vertices, v);
        double fit = placer.fitAt(v);
        double share = Math.min(1, 0.5 / vertices.metric(v).length(step));
        for (int attempt = 0; attempt < TRIES; attempt++, share *= 0.4) {
            placer.move(v, before.point(0).plus(share, step));
            if (costNow(v, power, edgeWeight) < cost && placer.fitAt(v) >= fit) {
                for (int i = 0; i < ball.corners.size(); i++) {
                    mesh.tets.setShape(ball.corners.getInt(i) >> 2, shapes.getDouble(i));
                }
                mesh.moved(v, before);
                return true;
            }
            vertices.set(v, before, 0);
        }
        return false;
    }

    /** Infinite if the move is forbidden. */
    private double costNow(int v, int power, double edgeWeight) {
        double least = Math.min(GOOD, ball.worst);
        double cost = 0;
        shapes.clear();
        for (int i = 0; i < ball.corners.size(); i++) {
            double shape = mesh.measure(ball.corners.getInt(i) >> 2);
            if (!(shape >= least && shape > 0)) {
                return Double.POSITIVE_INFINITY;
            }
            shapes.add(shape);
            cost += raise(1 / shape, power);
        }
        for (int i = 0; i < ball.neighbours.size(); i++) {
            double length = vertices.length(v, ball.neighbours.getInt(i));
            cost += length > longest ? Double.POSITIVE_INFINITY : edgeWeight * raise(length - 1 / length, 4);
        }
        return cost;
    }

    /** The power is one of two. */
    private static double raise(double base, int power) {
        double result = base;
        for (int reached = 1; reached < power; reached *= 2) {
            result *= result;
        }
        return result;
    }

    /** The inverse shape is S^1.5 / V, with S the sum of the squared edges. Returns the cost. */
    private double addTetrahedron(int corner, int power) {
        Simplices tets = mesh.tets;
        int v = tets.vertex(corner);
        int a = tets.opposite(corner, 0);
        int b = tets.opposite(corner, 1);
        int c = tets.opposite(corner, 2);
        Vec3 p = vertices.point(v);
        Vec3 toA = vertices.point(a).minus(p);
        Vec3 toB = vertices.point(b).minus(p);
        Vec3 toC = vertices.point(c).minus(p);
        Tensor metric = vertices.metric(vertices.finest(v, a, b, c));
        Vec3 sum = toA.plus(toB).plus(toC);
        Vec3 pull = metric.times(sum);
        double squares = 4 * (metric.times(toA).dot(toA) + metric.times(toB).dot(toB) + metric.times(toC).dot(toC)) - pull.dot(sum);
        Vec3 normal = toB.minus(toA).cross(toC.minus(toA));
        Vec3 ofVolume = normal.times(-1 / normal.dot(toA));
        Vec3 ofSquares = pull.times(-2 / squares);
        Vec3 slope = ofSquares.times(1.5).minus(ofVolume);
        double cost = raise(1 / tets.shape(corner >> 2), power);
        double weight = power * cost;
        Vec3.at(gradient, 0).plus(weight, slope).store(gradient, 0);
        Tensor.at(hessian, 0)
                .plus(weight * 9 / squares, metric)
                .plus(-1.5 * weight, ofSquares)
                .plus(weight, ofVolume)
                .plus(weight * power, slope)
                .store(hessian, 0);
        return cost;
    }

    private double addEdge(int v, int other, double weight) {
        double here = vertices.lengthAt(v, other);
        double there = vertices.lengthAt(other, v);
        double length = Measures.length(here, there);
        longest = Math.max(longest, length);
        Vec3 edge = vertices.point(v).minus(vertices.point(other));
        double miss = length - 1 / length;
        Vec3 slope = vertices.metric(v).times(edge).times(0.5 / (here * here))
                .plus(0.5 / (there * there), vertices.metric(other).times(edge))
                .times(length + 1 / length);
        double square = weight * miss * miss;
        Vec3.at(gradient, 0).plus(4 * square * miss, slope).store(gradient, 0);
        Tensor.at(hessian, 0).plus(12 * square, slope).store(hessian, 0);
        return square * miss * miss;
    }
}
