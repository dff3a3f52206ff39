package org.nacre.cad.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.Fixtures;
import org.nacre.cad.brep.CadEdge;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.geometry.Projection;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.Uv;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;

/** Compares our points and derivatives with those of OpenCASCADE, and projects onto every type. */
class EvaluationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "plane",
                "cylinder",
                "left-handed",
                "cone",
                "sphere",
                "torus",
                "bezier",
                "nurbs",
                "periodic",
                "loft",
                "revolved",
                "extruded",
                "trimmed",
                "offset",
                "offset-torus"
            })
    void surfacesAgreeWithOpenCascade(String type) throws IOException {
        CadFace face = Fixtures.read("surface-" + type + ".brep").faces().get(0);
        List<double[]> rows = table("surface-" + type);
        assertThat(rows).hasSize(25);
        for (double[] row : rows) {
            double[] ours = new double[18];
            face.surface().evaluate(row[0], row[1], 2, ours);
            assertThat(ours).containsExactly(Arrays.copyOfRange(row, 2, 20), within(1e-9));

            Vec3 above = Vec3.at(row, 2)
                    .plus(0.01, Vec3.at(row, 5).cross(Vec3.at(row, 8)).unit());
            Uv foot = Projection.onSurface(face.surface(), face.uvBox(), above);
            assertThat(new double[] {foot.u(), foot.v()}).containsExactly(Arrays.copyOf(row, 2), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "line",
                "circle",
                "ellipse",
                "hyperbola",
                "parabola",
                "bezier",
                "nurbs",
                "periodic",
                "trimmed",
                "offset"
            })
    void curvesAgreeWithOpenCascade(String type) throws IOException {
        List<double[]> rows = table("curve-" + type);
        CadEdge edge = Fixtures.read("curve-" + type + ".brep").edges().stream()
                .filter(e -> e.curve().point(rows.get(2)[0]).distance(Vec3.at(rows.get(2), 2)) < 1e-6)
                .findFirst()
                .orElseThrow();
        for (double[] row : rows) {
            double[] ours = new double[9];
            edge.curve().evaluate(row[0], 2, ours);
            assertThat(ours).containsExactly(Arrays.copyOfRange(row, 2, 11), within(1e-9));

            Vec3 beside = Vec3.at(row, 2)
                    .plus(0.01, Vec3.at(row, 5).cross(new Vec3(1, 2, 3)).unit());
            double foot = Projection.onCurve(edge.curve(), edge.first(), edge.last(), beside);
            assertThat(edge.curve().point(foot).distance(Vec3.at(row, 2))).isLessThan(1e-6);
        }
    }

    @Test
    void projectionLeavesAPoleInTheRightDirection() {
        Surface sphere = new RevolvedSurface(
                "sphere", new Ellipse(Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(0, 0, 1)), Vec3.ZERO, new Vec3(0, 0, 1));
        UvBox box = new UvBox(0, 2 * Math.PI, -Math.PI / 2, Math.PI / 2);
        Vec3 target = new Vec3(-0.3, 0.2, 2);
        Uv found = Projection.onSurface(sphere, box, target, new Uv(0, Math.PI / 2));
        assertThat(sphere.point(found.u(), found.v()).distance(target.unit())).isLessThan(1e-9);
    }

    private static List<double[]> table(String name) throws IOException {
        return Files.readAllLines(Fixtures.path(name + ".txt")).stream()
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
