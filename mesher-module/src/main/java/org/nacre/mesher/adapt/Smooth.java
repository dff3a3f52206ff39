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
    private static final double EDGES = 2;

    /** A step that promises less than this share of the cost is not taken. */
    private static final double WORTHWHILE = 0.004;

    /** The worst shape may fall to this, if the sum gains. */
    private static final double GOOD = 0.5;

    /** Or to this, at an edge that is longer than any should be. */
    private static final double BEARABLE = 0.2;

    private static final double LONGEST = 1.75;

    private static final int TRIES = 3;

    private final Complex mesh;
    private final Vertices vertices;
    private final Placer placer;
    private final Ball ball;
    private final Vertices before = Vertices.single();
    private final DoubleArrayList shapes = new DoubleArrayList();
    private final double[] gradient = new double[3];
    private final double[] hessian = new double[Tensor.SIZE];
    private double longest;

    Smooth(Complex mesh, Placer placer) {
        this.mesh = mesh;
        this.placer = placer;
        vertices = mesh.vertices;
        ball = new Ball(mesh);
    }

    /** Moves each vertex that gains by it. */
    void sweep() {
        for (int v = 0; v < vertices.count(); v++) {
            if (vertices.take(v, Vertices.SMOOTH)) {
                relax(v);
            }
        }
    }

    /** Moves a vertex if it gains by that. */
    boolean relax(int v) {
        return apply(v, 1, EDGES);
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
        double least = Math.min(longest > LONGEST ? BEARABLE : GOOD, ball.worst);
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

    /** The power is 1, 2, 4 or the like. */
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
        double[] xyz = vertices.xyz;
        int v = tets.vertex(corner);
        int a = tets.opposite(corner, 0);
        int b = tets.opposite(corner, 1);
        int c = tets.opposite(corner, 2);
        double ax = xyz[3 * a] - xyz[3 * v];
        double ay = xyz[3 * a + 1] - xyz[3 * v + 1];
        double az = xyz[3 * a + 2] - xyz[3 * v + 2];
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double wx = xyz[3 * c] - xyz[3 * a];
        double wy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double wz = xyz[3 * c + 2] - xyz[3 * a + 2];
        double[] m = vertices.data;
        int at = Vertices.STRIDE * vertices.finest(v, a, b, c);
        double sx = 3 * ax + ux + wx;
        double sy = 3 * ay + uy + wy;
        double sz = 3 * az + uz + wz;
        // The gradients of ln S and ln V are -2 (p) / S and -(n).
        double px = m[at] * sx + m[at + 3] * sy + m[at + 5] * sz;
        double py = m[at + 3] * sx + m[at + 1] * sy + m[at + 4] * sz;
        double pz = m[at + 5] * sx + m[at + 4] * sy + m[at + 2] * sz;
        double overSquares = 3
                / (px * sx
                        + py * sy
                        + pz * sz
                        + 2 * Measures.square(m, at, ux + wx, uy + wy, uz + wz)
                        + 6 * Measures.square(m, at, ux - wx, uy - wy, uz - wz));
        double nx = uy * wz - uz * wy;
        double ny = uz * wx - ux * wz;
        double nz = ux * wy - uy * wx;
        double overVolume = 1 / (nx * ax + ny * ay + nz * az);
        double cost = raise(1 / tets.shape(corner >> 2), power);
        double weight = power * cost;
        for (int i = 0; i < Tensor.SIZE; i++) {
            hessian[i] += weight * 9 * overSquares * m[at + i];
        }
        add(0, -6 * weight * overSquares * overSquares, px, py, pz);
        add(0, weight * overVolume * overVolume, nx, ny, nz);
        add(
                weight,
                weight * power,
                overVolume * nx - 3 * overSquares * px,
                overVolume * ny - 3 * overSquares * py,
                overVolume * nz - 3 * overSquares * pz);
        return cost;
    }

    /** Leaves out how the length curves, as Gauss and Newton's method does. Returns the cost. */
    private double addEdge(int v, int other, double weight) {
        double[] xyz = vertices.xyz;
        double[] m = vertices.data;
        double x = xyz[3 * v] - xyz[3 * other];
        double y = xyz[3 * v + 1] - xyz[3 * other + 1];
        double z = xyz[3 * v + 2] - xyz[3 * other + 2];
        int i = Vertices.STRIDE * v;
        int j = Vertices.STRIDE * other;
        double here = Measures.square(m, i, x, y, z);
        double there = Measures.square(m, j, x, y, z);
        double length = Measures.length(Math.sqrt(here), Math.sqrt(there));
        longest = length > longest ? length : longest;
        double miss = length - 1 / length;
        double square = weight * miss * miss;
        double own = (length + 1 / length) / (2 * here);
        double far = (length + 1 / length) / (2 * there);
        add(
                4 * square * miss,
                12 * square,
                own * (m[i] * x + m[i + 3] * y + m[i + 5] * z) + far * (m[j] * x + m[j + 3] * y + m[j + 5] * z),
                own * (m[i + 3] * x + m[i + 1] * y + m[i + 4] * z) + far * (m[j + 3] * x + m[j + 1] * y + m[j + 4] * z),
                own * (m[i + 5] * x + m[i + 4] * y + m[i + 2] * z)
                        + far * (m[j + 5] * x + m[j + 4] * y + m[j + 2] * z));
        return square * miss * miss;
    }

    /** Adds a multiple of a vector to the gradient, and one of its outer product to the Hessian. */
    private void add(double first, double second, double x, double y, double z) {
        gradient[0] += first * x;
        gradient[1] += first * y;
        gradient[2] += first * z;
        hessian[0] += second * x * x;
        hessian[1] += second * y * y;
        hessian[2] += second * z * z;
        hessian[3] += second * x * y;
        hessian[4] += second * y * z;
        hessian[5] += second * x * z;
    }
}
