package org.nacre.mesher.redistribute.cells;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.redistribute.Settings;
import org.nacre.mesher.redistribute.Variable;
import org.nacre.mesher.redistribute.WeightFunction;

/**
 * The weight at each vertex, from 1 to 2. Gradients come from Gauss' theorem (Eq. 28). Where a grid has three
 * directions a vertex has its edges, so each term of Eq. 11 is the greatest along any of them.
 */
final class VertexWeights {
    private final Elements elements;
    private final double[] xyz;
    private final Workers workers;
    private final int count;

    VertexWeights(Elements elements, double[] xyz, Workers workers) {
        this.elements = elements;
        this.xyz = xyz;
        this.workers = workers;
        count = xyz.length / 3;
    }

    double[] of(double[] solution, int width, Settings settings) {
        double[] sum = new double[count];
        double[] squares = new double[count];
        for (Variable variable : settings.variables()) {
            List<double[]> components = variable.components().stream()
                    .map(component -> each(vertex -> component.at(solution, width * vertex)))
                    .toList();
            double greatest =
                    components.stream().mapToDouble(this::greatest).max().orElse(0);
            for (double[] values : components) {
                add(values, greatest, sum, squares);
            }
        }
        double most = greatest(sum);
        double[] scaled = each(vertex -> sum[vertex] * squares[vertex]);
        double mostScaled = greatest(scaled);
        double[] weights = each(vertex -> 1
                + (settings.modified()
                        ? WeightFunction.modified(scaled[vertex], mostScaled, most)
                        : WeightFunction.normalised(sum[vertex], most)));
        for (int pass = 0; pass < settings.smoothing(); pass++) {
            weights = smoothed(weights);
        }
        return weights;
    }

    /** Adds one variable's terms, and keeps the square of the edge along which the variables change most. */
    private void add(double[] values, double greatest, double[] sum, double[] squares) {
        double[] gradients = gradients(values);
        for (boolean second : new boolean[] {false, true}) {
            double[] lengths = new double[count];
            double[] terms = each(vertex -> {
                double steepest = 0;
                for (int edge = elements.firstEdge(vertex); edge < elements.firstEdge(vertex + 1); edge++) {
                    int other = elements.end(edge);
                    Vec3 along = Vec3.at(xyz, 3 * other).minus(Vec3.at(xyz, 3 * vertex));
                    Vec3 gradient = Vec3.at(gradients, 3 * vertex).plus(second ? -1 : 0, Vec3.at(gradients, 3 * other));
                    // A chord of a curved boundary layer cuts across its gradient, but the values at its ends agree.
                    double change = Math.min(Math.abs(gradient.dot(along)), Math.abs(values[other] - values[vertex]));
                    lengths[vertex] = change > steepest ? along.dot(along) : lengths[vertex];
                    steepest = Math.max(steepest, change);
                }
                return WeightFunction.relative(steepest, values[vertex], greatest);
            });
            double most = greatest(terms);
            for (int vertex = 0; vertex < count; vertex++) {
                double term = WeightFunction.normalised(terms[vertex], most);
                squares[vertex] = term > sum[vertex] ? lengths[vertex] : squares[vertex];
                sum[vertex] = WeightFunction.or(sum[vertex], term);
            }
        }
    }

    /** At each vertex, the mean of its elements' gradients by their size. */
    private double[] gradients(double[] values) {
        double[] gradients = new double[3 * count];
        double[] sizes = new double[count];
        for (int element = 0; element < Elements.count(elements.mesh); element++) {
            int[] vertices = Elements.vertices(elements.mesh, element);
            int[][] rings = Elements.rings(elements.mesh, element);
            Vec3 normal =
                    elements.isVolume ? Vec3.ZERO : Elements.area(xyz, rings[0]).unit();
            Vec3 flux = Vec3.ZERO;
            double size = 0;
            for (int[] side : elements.isVolume ? rings : sides(rings[0])) {
                Vec3 area = elements.isVolume
                        ? Elements.area(xyz, side)
                        : Vec3.at(xyz, 3 * side[1])
                                .minus(Vec3.at(xyz, 3 * side[0]))
                                .cross(normal);
                double rise = 0;
                for (int vertex : side) {
                    rise += values[vertex] - values[vertices[0]];
                }
                flux = flux.plus(rise / side.length, area);
                size += area.dot(Elements.middle(xyz, side).minus(Vec3.at(xyz, 3 * vertices[0])));
            }
            for (int vertex : vertices) {
                Vec3.at(gradients, 3 * vertex).plus(flux).store(gradients, 3 * vertex);
                sizes[vertex] += size / (elements.isVolume ? 3 : 2);
            }
        }
        workers.checkCancelled();
        Arrays.setAll(gradients, i -> sizes[i / 3] > 0 ? gradients[i] / sizes[i / 3] : 0);
        return gradients;
    }

    private static int[][] sides(int[] ring) {
        int[][] sides = new int[ring.length][];
        Arrays.setAll(sides, i -> new int[] {ring[i], ring[(i + 1) % ring.length]});
        return sides;
    }

    private double[] smoothed(double[] weights) {
        return each(vertex -> {
            int first = elements.firstEdge(vertex);
            int last = elements.firstEdge(vertex + 1);
            double change = 0;
            for (int edge = first; edge < last; edge++) {
                change += (weights[elements.end(edge)] - weights[vertex]) / (last - first);
            }
            return weights[vertex] + change / 2;
        });
    }

    private double[] each(IntToDoubleFunction value) {
        double[] values = new double[count];
        workers.forRanges(count, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                values[vertex] = value.applyAsDouble(vertex);
            }
        });
        return values;
    }

    private double greatest(double[] values) {
        for (int vertex = 0; vertex < count; vertex++) {
            if (!Double.isFinite(values[vertex])) {
                throw new IllegalArgumentException("a chosen variable is " + values[vertex] + " at vertex "
                        + (vertex + 1) + " " + Vec3.at(xyz, 3 * vertex));
            }
        }
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
