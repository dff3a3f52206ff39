package org.nacre.mesher.adapt;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.metric.Measures;
import org.nacre.mesher.metric.Spectrum;
import org.nacre.mesher.numerics.Workers;

/**
 * How well tetrahedra follow their metric.
 *
 * @param unitShare the share of the edges whose length is between 1/√2 and √2
 * @param worstPlace the centre of the tetrahedron of least quality
 * @param meanAnisotropy the mean, over the tetrahedra, of the longest size over the shortest (section 4.1)
 * @param meanQuotient the mean of how many more tetrahedra an isotropic mesh would need in the place of each
 * @param fields the quality and the anisotropy of each cell
 */
public record Conformity(
        double unitShare,
        double shortest,
        double longest,
        double leastQuality,
        double meanQuality,
        Vec3 worstPlace,
        double meanAnisotropy,
        double mostAnisotropy,
        double meanQuotient,
        List<Field> fields) {

    /** Measures a mesh whose lists are linked. Its tetrahedra come after some other cells, whose values are NaN. */
    static Conformity of(Complex mesh, int otherCells, Workers workers) {
        Simplices tets = mesh.tets;
        double[] qualities = new double[otherCells + tets.limit()];
        Arrays.fill(qualities, Double.NaN);
        double[] ratios = qualities.clone();
        double[] quotients = new double[tets.limit()];
        workers.forRanges(tets.limit(), (from, to) -> {
            for (int t = from; t < to; t++) {
                Spectrum squares = Spectrum.of(Measures.spread(
                        corner(mesh, t, 0), corner(mesh, t, 1), corner(mesh, t, 2), corner(mesh, t, 3)));
                Vec3 values = squares.values();
                double least = Math.max(squares.least(), Math.ulp(squares.greatest()));
                qualities[otherCells + t] = Measures.quality(tets.shape(t));
                ratios[otherCells + t] = Math.sqrt(squares.greatest() / least);
                quotients[t] = Math.sqrt(Math.abs(values.x() / least * values.y() / least * values.z() / least));
            }
        });
        int worst = 0;
        for (int t = 0; t < tets.limit(); t++) {
            worst = tets.shape(t) < tets.shape(worst) ? t : worst;
        }
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        long unit = measureEdges(mesh, lengths);
        DoubleSummaryStatistics ratio =
                Arrays.stream(ratios, otherCells, ratios.length).summaryStatistics();
        return new Conformity(
                (double) unit / lengths.getCount(),
                lengths.getMin(),
                lengths.getMax(),
                qualities[otherCells + worst],
                Arrays.stream(qualities, otherCells, qualities.length).sum() / tets.limit(),
                corner(mesh, worst, 0)
                        .plus(corner(mesh, worst, 1))
                        .plus(corner(mesh, worst, 2))
                        .plus(corner(mesh, worst, 3))
                        .times(0.25),
                ratio.getAverage(),
                ratio.getMax(),
                Arrays.stream(quotients).sum() / tets.limit(),
                List.of(
                        new Field("metric_quality", Field.Place.CELL, 1, qualities),
                        new Field("anisotropy", Field.Place.CELL, 1, ratios)));
    }

    private static Vec3 corner(Complex mesh, int t, int index) {
        return mesh.vertices.point(mesh.tets.vertex(t, index));
    }

    /** Returns the number of unit edges. */
    private static long measureEdges(Complex mesh, DoubleSummaryStatistics lengths) {
        Ball ball = new Ball(mesh);
        long unit = 0;
        for (int v = 0; v < mesh.vertices.count(); v++) {
            ball.load(v);
            for (int i = 0; i < ball.neighbours.size(); i++) {
                if (ball.neighbours.getInt(i) > v) {
                    double length = mesh.vertices.length(v, ball.neighbours.getInt(i));
                    lengths.accept(length);
                    unit += length >= Measures.SHORT && length <= Measures.LONG ? 1 : 0;
                }
            }
        }
        return unit;
    }
}
