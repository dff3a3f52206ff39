package org.nacre.mesher.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.metric.Locator;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.numerics.Workers;

/**
 * Carries fields over to the adapted mesh (step 5 of section 4.1). Every new value is a mean of old ones, so none
 * leaves their range: a density stays positive, and a shock gets no overshoot.
 *
 * <p>A vertex gets the linear interpolation, a tetrahedron the mean of the old cells at its four Gauss points, and a
 * face the value of the old face under its centre. What stayed keeps its values.
 */
final class Transfer {
    private final Assembly assembly;
    private final Complex adapted;
    private final Hull hull;
    private final Locator locator;
    private final Workers workers;

    /** Finds the four old items of a new one, and their weights. */
    private interface Donors {
        void find(int item, int[] donors, double[] weights);
    }

    Transfer(Assembly assembly, Complex adapted, Hull hull, Locator locator, Workers workers) {
        this.assembly = assembly;
        this.adapted = adapted;
        this.hull = hull;
        this.locator = locator;
        this.workers = workers;
    }

    /** The fields on the new mesh, in the same order. */
    List<Field> of(List<Field> fields) {
        List<double[]> values = new ArrayList<>();
        for (Field field : fields) {
            values.add(new double[Math.multiplyExact(count(field.place()), field.components())]);
        }
        carry(fields, values, Field.Place.VERTEX, assembly.keptVertices, this::ofVertex);
        carry(fields, values, Field.Place.CELL, assembly.keptCells, this::ofTetrahedron);
        carry(fields, values, Field.Place.FACE, assembly.oldFaces.toIntArray(), (item, donors, weights) -> {});
        return IntStream.range(0, fields.size())
                .mapToObj(i -> fields.get(i).withValues(values.get(i)))
                .toList();
    }

    private int count(Field.Place place) {
        return switch (place) {
            case VERTEX -> assembly.mesh.vertexCount();
            case CELL -> assembly.mesh.cellCount();
            case FACE -> assembly.mesh.faceCount();
        };
    }

    private void carry(List<Field> fields, List<double[]> values, Field.Place place, int[] copied, Donors others) {
        int[] own = IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).place() == place)
                .toArray();
        workers.forRanges(own.length == 0 ? 0 : count(place), (from, to) -> {
            int[] donors = new int[4];
            double[] weights = new double[4];
            for (int item = from; item < to; item++) {
                if (item < copied.length) {
                    Arrays.fill(donors, copied[item]);
                    Arrays.fill(weights, 0.25);
                } else {
                    others.find(item - copied.length, donors, weights);
                }
                for (int i : own) {
                    blend(fields.get(i), donors, weights, values.get(i), item);
                }
            }
        });
    }

    /** Summed as differences from the heaviest donor, so that equal values give exactly that value. */
    private static void blend(Field field, int[] donors, double[] weights, double[] into, int item) {
        int heaviest = 0;
        for (int i = 1; i < 4; i++) {
            heaviest = weights[i] > weights[heaviest] ? i : heaviest;
        }
        for (int component = 0; component < field.components(); component++) {
            double base = field.value(donors[heaviest], component);
            double sum = base;
            for (int i = 0; i < 4; i++) {
                sum += weights[i] > 0 && donors[i] != donors[heaviest]
                        ? weights[i] * (field.value(donors[i], component) - base)
                        : 0;
            }
            into[field.components() * item + component] = sum;
        }
    }

    private void ofVertex(int index, int[] donors, double[] weights) {
        int v = assembly.newVertices.getInt(index);
        int t = locator.find(adapted.vertices.point(v), adapted.vertices.home(v), weights);
        Arrays.setAll(donors, i -> hull.grid.vertex(t, i));
    }

    private void ofTetrahedron(int t, int[] donors, double[] weights) {
        double far = (1 - MetricField.GAUSS) / 3;
        Vec3 common = Vec3.ZERO;
        for (int i = 0; i < 4; i++) {
            common = common.plus(far, adapted.vertices.point(adapted.tets.vertex(t, i)));
        }
        for (int i = 0; i < 4; i++) {
            int v = adapted.tets.vertex(t, i);
            donors[i] = hull.cells[
                    locator.find(
                            common.plus(MetricField.GAUSS - far, adapted.vertices.point(v)),
                            adapted.vertices.home(v),
                            weights)];
        }
        Arrays.fill(weights, 0.25);
    }
}
