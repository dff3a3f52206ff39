package org.nacre.viewer.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.JPanel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nacre.cad.geometry.Vec3;

class NavigatorTest {
    private final JPanel view = new JPanel();
    private final Navigator navigator = new Navigator(view);

    /** What is seen at (230, 140) in the view. */
    private Vec3 grabbed = Vec3.ZERO;

    @BeforeEach
    void showACube() {
        view.setSize(400, 300);
        navigator.setSkin(new Scene(Blocks.row(1, new Vec3(50, 60, 70), 1)).skin(Look.PLAIN));
        navigator.fit();
        grabbed =
                navigator.skin().pick(navigator.camera(), 30, 10).orElseThrow().point();
    }

    @Test
    void theLeftButtonTurnsAboutThePointThatWasGrabbed() {
        drag(MouseEvent.BUTTON1);
        assertSeenAt(30, 10);
        assertThat(navigator.camera().back().distance(Camera.ISOMETRIC.back())).isGreaterThan(0.3);
    }

    @Test
    void theRightButtonCarriesThePointThatWasGrabbed() {
        drag(MouseEvent.BUTTON3);
        assertSeenAt(80, -10);
    }

    @Test
    void theWheelZoomsTowardsTheCursorAndStopsAtALimit() {
        double before = navigator.camera().pixelSize();
        scroll(-2);
        assertThat(before / navigator.camera().pixelSize()).isCloseTo(1.25 * 1.25, within(1e-12));
        scroll(100_000);
        assertThat(navigator.camera().pixelSize()).isLessThan(1);
        assertSeenAt(30, 10);
    }

    @Test
    void theCameraFollowsTheSizeOfTheViewOnlyUntilTheUserMovesIt() {
        double before = navigator.camera().pixelSize();
        view.setSize(800, 600);
        navigator.refit();
        assertThat(navigator.camera().pixelSize()).isCloseTo(before / 2, within(1e-12));
        scroll(-1);
        Camera moved = navigator.camera();
        navigator.refit();
        assertThat(navigator.camera()).isEqualTo(moved);
    }

    private void drag(int button) {
        int held = InputEvent.getMaskForButton(button);
        navigator.mousePressed(new MouseEvent(view, MouseEvent.MOUSE_PRESSED, 0, held, 230, 140, 1, false, button));
        navigator.mouseDragged(new MouseEvent(view, MouseEvent.MOUSE_DRAGGED, 0, held, 280, 160, 1, false));
    }

    private void scroll(int notches) {
        navigator.mouseWheelMoved(
                new MouseWheelEvent(view, MouseEvent.MOUSE_WHEEL, 0, 0, 230, 140, 0, false, 0, 1, notches));
    }

    private void assertSeenAt(double x, double y) {
        Vec3 place = navigator.camera().project(grabbed);
        assertThat(Math.hypot(place.x() - x, place.y() - y)).isLessThan(1e-6);
    }
}
