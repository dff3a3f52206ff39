package org.nacre.viewer.render;

import java.awt.Component;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.SwingUtilities;
import org.nacre.cad.geometry.Vec3;

/** Holds a view's camera, and moves it as the mouse does. */
final class Navigator extends MouseAdapter {
    private static final double RADIANS_PER_PIXEL = 0.008;
    private static final double ZOOM_PER_NOTCH = 1.25;

    /** The limits of a pixel's size, in radii of the mesh: the precision of a skin, and a mesh of 20 pixels. */
    private static final double MIN_PIXEL = 1e-11;

    private static final double MAX_PIXEL = 0.1;

    private final Component view;
    private Skin skin = Skin.EMPTY;
    private Camera camera = Camera.ISOMETRIC;
    private Point last = new Point();
    private Vec3 pivot = Vec3.ZERO;
    private BiConsumer<Optional<Skin.Hit>, Boolean> onClick = (hit, adds) -> {};

    /** Whether the user has left the camera where the last fit put it, so that it may follow the view's size. */
    private boolean fitted = true;

    Navigator(Component view) {
        this.view = view;
    }

    Skin skin() {
        return skin;
    }

    Camera camera() {
        return camera;
    }

    void setSkin(Skin skin) {
        this.skin = skin;
        view.repaint();
    }

    void fit() {
        move(camera.fitted(skin.corners(), view.getWidth(), view.getHeight()));
        fitted = true;
    }

    void refit() {
        if (fitted) {
            fit();
        }
    }

    /** Turning is about the point that was grabbed, so that a detail stays in sight however far in the view is. */
    @Override
    public void mousePressed(MouseEvent event) {
        last = event.getPoint();
        if (SwingUtilities.isLeftMouseButton(event)) {
            pivot = skin.pick(camera, x(event), y(event))
                    .or(() -> skin.pick(camera, 0, 0))
                    .map(Skin.Hit::point)
                    .orElse(skin.origin());
            camera = camera.levelWith(pivot);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        int x = event.getX() - last.x;
        int y = last.y - event.getY();
        last = event.getPoint();
        boolean turns = SwingUtilities.isLeftMouseButton(event) && !event.isShiftDown();
        move(turns ? camera.orbited(pivot, x * RADIANS_PER_PIXEL, y * RADIANS_PER_PIXEL) : camera.panned(x, y));
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        if (!event.getPoint().equals(last)) {
            last = event.getPoint();
            camera = skin.focus(camera, x(event), y(event));
        }
        double wanted = camera.pixelSize() * Math.pow(ZOOM_PER_NOTCH, event.getPreciseWheelRotation());
        double allowed = Math.max(MIN_PIXEL * skin.radius(), Math.min(wanted, MAX_PIXEL * skin.radius()));
        move(camera.zoomed(camera.pixelSize() / allowed, x(event), y(event)));
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (event.getClickCount() == 2) {
            fit();
        } else if (SwingUtilities.isLeftMouseButton(event)) {
            onClick.accept(skin.pick(camera, x(event), y(event)), event.isControlDown() || event.isShiftDown());
        }
    }

    void onClick(BiConsumer<Optional<Skin.Hit>, Boolean> listener) {
        onClick = listener;
    }

    void move(Camera moved) {
        camera = moved;
        fitted = false;
        view.repaint();
    }

    private double x(MouseEvent event) {
        return event.getX() - view.getWidth() / 2.0;
    }

    private double y(MouseEvent event) {
        return view.getHeight() / 2.0 - event.getY();
    }
}
