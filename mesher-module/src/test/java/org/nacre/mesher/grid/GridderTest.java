package org.nacre.mesher.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.brep.EdgeUse;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Curve;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.quality.SurfaceQuality;

class GridderTest {
    private static final Style LAPLACE = new Style(Style.Method.ELLIPTIC, Style.Control.NONE, Style.Orthogonality.NONE);
    private static final double[] SQUARE = {0, 0, 1, 0, 1, 1, 0, 1};
    private static final UnaryOperator<Vec3> GLOBE =
            at -> new Vec3(Math.cos(at.y()) * Math.cos(at.x()), Math.cos(at.y()) * Math.sin(at.x()), Math.sin(at.y()));
    /** A curved, sheared sheet. */
    private static final UnaryOperator<Vec3> SHEET = at -> new Vec3(
            2 * at.x() + 0.4 * at.y(),
            at.y() + 0.15 * Math.sin(5 * at.x()),
            0.3 * Math.sin(3 * at.x()) * Math.cos(2 * at.y()));

    private final Workers workers = new Workers(1, () -> false);
    private final List<String> warnings = new ArrayList<>();

    /** Mercator's map is conformal, so it solves the system, but only with the sphere's Beltrami terms. */
    @Test
    void theEllipticGridOnASphereConvergesToMercatorsAtSecondOrder() {
        Frame frame = frame(GLOBE, 0, 0, 2, 0, 2, 1.2, 0, 1.2);
        double top = Math.log(Math.tan(Math.PI / 4 + 0.6));
        double[] errors = IntStream.of(7, 13, 25)
                .mapToDouble(n -> {
                    double[] along = IntStream.range(0, n)
                            .mapToDouble(i -> i / (n - 1.0))
                            .toArray();
                    double[] up = Arrays.stream(along)
                            .map(eta -> Math.atan(Math.sinh(eta * top)) / 1.2)
                            .toArray();
                    FaceGrid grid = gridder(frame, LAPLACE).grid(new double[][] {along, along, up, up}, n, n);
                    return IntStream.range(0, n * n)
                            .mapToDouble(at -> grid.point(at)
                                    .distance(GLOBE.apply(new Vec3(2 * along[at % n], 1.2 * up[at / n], 0))))
                            .max()
                            .orElseThrow();
                })
                .toArray();
        assertThat(errors[0] / errors[1]).isBetween(3.5, 4.6);
        assertThat(errors[1] / errors[2]).isBetween(3.5, 4.6);
    }

    @ParameterizedTest
    @CsvSource({"NONE, 1e-4", "BOUNDARY, 1e-4", "ALGEBRAIC, 0.01"})
    void theGridDoesNotDependOnTheSurfacesParameters(Style.Control control, double tolerance) {
        Style style = new Style(Style.Method.ELLIPTIC, control, Style.Orthogonality.NONE);
        UnaryOperator<Vec3> warp = at -> new Vec3(
                Math.expm1(2 * at.x()) / Math.expm1(2), at.y() + 0.7 * at.y() * (1 - at.y()) * (2 * at.x() - 1), 0);
        FaceGrid plain = grid(frame(SHEET, SQUARE), style, 25, 17);
        FaceGrid warped = grid(frame(at -> SHEET.apply(warp.apply(at)), SQUARE), style, 25, 17);
        for (int at = 0; at < 25 * 17; at++) {
            assertThat(plain.point(at).distance(warped.point(at))).isLessThan(tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({"HERMITE, NONE, false", "ELLIPTIC, DIRICHLET, false", "ELLIPTIC, NEUMANN, true"})
    void linesLeaveTheMiddleOfEachBorderAtRightAngles(Style.Method method, Style.Orthogonality kind, boolean slides) {
        Frame frame = frame(SHEET, SQUARE);
        FaceGrid usual = grid(frame, Style.USUAL, 41, 31);
        FaceGrid grid = grid(frame, new Style(method, Style.Control.ALGEBRAIC, kind), 41, 31);
        assertThat(lean(usual)).isGreaterThan(15);
        assertThat(lean(grid)).isLessThan(3);
        assertThat(grid.point(20).distance(usual.point(20)) > 1e-9).isEqualTo(slides);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theEllipticSystemUnfoldsWhatInterpolationFolds() {

        Frame swan = frame(at -> at, swan());

        assertThatThrownBy(() -> grid(
                        swan, new Style(Style.Method.LINEAR, Style.Control.NONE, Style.Orthogonality.NONE), 21, 21))
                .isInstanceOf(MeshingException.class)
                .hasMessageContaining("folds in the cell i = ");
        assertThat(grid(swan, Style.USUAL, 21, 21).firstFold()).isNegative();
    }

    @Test
    void theCornersOfAnLAreItsEndsAndItsBendsGetPoints() {
        FaceGrid grid = grid(frame(at -> at, 0, 0, 3, 0, 3, 1, 1, 1, 1, 2, 0, 2), Style.USUAL, 20, 5);
        assertThat(IntStream.of(0, 19, 80, 99).mapToObj(grid::point))
                .containsExactlyInAnyOrder(new Vec3(3, 0, 0), new Vec3(3, 1, 0), new Vec3(1, 2, 0), new Vec3(0, 2, 0));
        assertThat(SurfaceQuality.of(Mesh.of(List.of(grid.block("l")), Optional.empty()))
                        .area())
                .isCloseTo(4, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void givenCornersSetIAndJInEitherSense(int step) {
        CadModel model = model(at -> at, SQUARE);
        List<Vec3> corners = IntStream.range(0, 4)
                .map(c -> (2 + step * c) % 4)
                .mapToObj(c -> new Vec3(SQUARE[2 * c], SQUARE[2 * c + 1], 0.003))
                .toList();
        FaceGrid grid = grid(Frame.of(model, model.faces().get(0), corners), Style.USUAL, 4, 3);
        assertThat(IntStream.of(0, 3, 11, 8).mapToObj(grid::point))
                .zipSatisfy(
                        corners, (own, given) -> assertThat(own.distance(given)).isLessThan(0.0031));
        assertThatThrownBy(() -> Frame.of(
                        model,
                        model.faces().get(0),
                        List.of(corners.get(0), corners.get(2), corners.get(1), corners.get(3))))
                .hasMessageContaining("do not follow each other");
    }

    /** The swan of Knupp and Steinberg, as a polygon: a square with a bulging right side and a sagging top. */
    private static double[] swan() {
        DoubleArrayList polygon = DoubleArrayList.of(0, 0);
        for (int at = 0; at <= 128; at++) {
            double t = (at < 64 ? at : 128 - at) / 64.0;
            polygon.add(at < 64 ? 1 + 2 * t * (1 - t) : t);
            polygon.add(at < 64 ? t : 1 - 3 * t * (1 - t));
        }
        return polygon.toDoubleArray();
    }

    /** The most degrees by which a line leans at the middle of a border. */
    private static double lean(FaceGrid grid) {
        return IntStream.range(0, 4)
                .mapToDouble(border -> {
                    int middle = grid.places[border].length / 2;
                    return Math.abs(90
                            - Math.toDegrees(grid.tangent(border, middle)
                                    .angle(grid.point(grid.index(border, middle, 1))
                                            .minus(grid.point(grid.index(border, middle, 0))))));
                })
                .max()
                .orElseThrow();
    }

    private FaceGrid grid(Frame frame, Style style, int ni, int nj) {
        return gridder(frame, style).grid(ni, nj, Clustering.EVEN, Clustering.EVEN);
    }

    private Gridder gridder(Frame frame, Style style) {
        return new Gridder(frame, style, workers, warnings::add);
    }

    private static Frame frame(UnaryOperator<Vec3> map, double... polygon) {
        CadModel model = model(map, polygon);
        return Frame.of(model, model.faces().get(0));
    }

    /** One face: the image of a polygon in (u, v). */
    private static CadModel model(UnaryOperator<Vec3> map, double... polygon) {
        int count = polygon.length / 2;
        List<CadEdge> edges = new ArrayList<>();
        List<EdgeUse> loop = new ArrayList<>();
        for (int e = 0; e < count; e++) {
            Vec3 from = new Vec3(polygon[2 * e], polygon[2 * e + 1], 0);
            Vec3 to = new Vec3(polygon[(2 * e + 2) % polygon.length], polygon[(2 * e + 3) % polygon.length], 0);
            Curve line = (t, order, out) -> from.plus(t, to.minus(from)).store(out, 0);
            edges.add(new CadEdge(e, (e + 1) % count, line, 0, 1, false, 0));
            loop.add(new EdgeUse(e, false, line));
        }
        Box box = new Box(Vec3.ZERO, Vec3.ZERO);
        CadFace face = new CadFace(
                1, 1, "", new Mapped(map), false, List.of(loop), new UvBox(-3, 3, -3, 3), box, 1, Vec3.ZERO);
        return new CadModel(Optional.empty(), box, List.of(), edges, List.of(face), List.of(), List.of());
    }

    private record Mapped(UnaryOperator<Vec3> map) implements Surface {
        @Override
        public String type() {
            return "nurbs";
        }

        @Override
        public void evaluate(double u, double v, int order, double[] out) {
            map.apply(new Vec3(u, v, 0)).store(out, 0);
            map.apply(new Vec3(u + 1e-6, v, 0))
                    .minus(map.apply(new Vec3(u - 1e-6, v, 0)))
                    .times(5e5)
                    .store(out, 3);
            map.apply(new Vec3(u, v + 1e-6, 0))
                    .minus(map.apply(new Vec3(u, v - 1e-6, 0)))
                    .times(5e5)
                    .store(out, 6);
        }
    }
}
