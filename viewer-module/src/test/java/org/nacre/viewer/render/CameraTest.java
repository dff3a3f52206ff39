package org.nacre.viewer.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.nacre.cad.geometry.Vec3;

class CameraTest {
    private static final Camera TOP = new Camera(new Vec3(10, 20, 30), new Vec3(1, 0, 0), new Vec3(0, 1, 0), 0.5);

    @Test
    void projectsInPixelsFromTheTarget() {
        assertThat(TOP.project(new Vec3(11, 18, 33))).isEqualTo(new Vec3(2, -4, 6));
    }

    @Test
    void panningMovesThePictureWithTheMouse() {
        assertThat(TOP.panned(7, -3).project(new Vec3(11, 18, 33))).isEqualTo(new Vec3(9, -7, 6));
    }

    @Test
    void aQuarterTurnBringsTheNearSideToTheRightOrToTheTop() {
        Vec3 near = new Vec3(10, 20, 31);
        assertSame(TOP.orbited(TOP.target(), Math.PI / 2, 0).project(near), new Vec3(2, 0, 0));
        assertSame(TOP.orbited(TOP.target(), 0, Math.PI / 2).project(near), new Vec3(0, 2, 0));
    }

    @Property(seed = "1")
    void zoomingKeepsThePointUnderTheCursor(
            @ForAll @DoubleRange(min = 0.01, max = 100) double factor,
            @ForAll @DoubleRange(min = -900, max = 900) double x,
            @ForAll @DoubleRange(min = -900, max = 900) double y) {
        Camera zoomed = Camera.ISOMETRIC.zoomed(factor, x, y);
        assertSame(zoomed.project(Camera.ISOMETRIC.unproject(x, y)), new Vec3(x, y, 0));
        assertSame(zoomed.project(Camera.ISOMETRIC.unproject(x + 1, y)), new Vec3(x + factor, y, 0));
    }

    @Property(seed = "2")
    void turningKeepsThePivotInPlaceAndTheAxesSquare(
            @ForAll @DoubleRange(min = -7, max = 7) double x, @ForAll @DoubleRange(min = -7, max = 7) double y) {
        Vec3 pivot = new Vec3(3, -4, 5);
        Camera camera = TOP;
        for (int i = 0; i < 1000; i++) {
            camera = camera.orbited(pivot, x, y);
        }
        assertSame(camera.project(pivot), TOP.project(pivot));
        assertSame(
                new Vec3(
                        camera.right().length(),
                        camera.up().length(),
                        camera.right().dot(camera.up())),
                new Vec3(1, 1, 0));
    }

    @Test
    void fittingCentresThePointsAndFillsTheTighterDirection() {
        List<Vec3> points = List.of(new Vec3(1000, 0, 0), new Vec3(1004, 1, 9), new Vec3(1001, 2, 0));
        assertSame(TOP.fitted(points, 400, 400).project(points.get(0)), new Vec3(-200, -100, 0).times(Camera.FILL));
        assertSame(TOP.fitted(points, 400, 100).project(points.get(0)), new Vec3(-100, -50, 0).times(Camera.FILL));
    }

    @Test
    void fittingNothingOrOnePointKeepsTheScale() {
        assertThat(TOP.fitted(List.of(), 400, 400)).isEqualTo(TOP);
        assertThat(TOP.fitted(List.of(Vec3.ZERO), 0, 0).pixelSize()).isEqualTo(TOP.pixelSize());
    }

    private static void assertSame(Vec3 actual, Vec3 expected) {
        assertThat(actual.distance(expected)).as("%s is %s", actual, expected).isCloseTo(0, within(1e-8));
    }
}
