package org.nacre.viewer.render;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.awt.GLJPanel;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Vec3;

/** A view that the mouse turns, moves and zooms. Without OpenGL it says so. Use it on the event thread only. */
public final class MeshCanvas {
    private static final Logger LOG = Logger.getLogger(MeshCanvas.class.getName());
    private static final String NO_OPENGL =
            "<html><center><b>The mesh cannot be shown: OpenGL 3.3 is not available.</b>"
                    + "<br><br>Meshing and export still work.<br>Install a graphics driver or Mesa"
                    + " (on Debian: libgl1 and libgl1-mesa-dri).";

    private final JPanel panel = new JPanel(new BorderLayout());
    private final Navigator navigator = new Navigator(panel);
    private Optional<Vec3> mark = Optional.empty();

    /** An empty view. OpenGL starts in the background. */
    public MeshCanvas() {
        panel.setBackground(Palette.BACKGROUND);
        panel.addMouseListener(navigator);
        panel.addMouseMotionListener(navigator);
        panel.addMouseWheelListener(navigator);
        panel.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                navigator.refit();
            }
        });
        new Thread(this::startOpenGl, "Nacre OpenGL start").start();
    }

    private void startOpenGl() {
        try {
            GLCapabilities capabilities = SkinRenderer.capabilities();
            EventQueue.invokeLater(() -> fill(new Surface(capabilities)));
        } catch (RuntimeException | LinkageError e) { // JOGL fails in many ways when a library is missing
            giveUp(e);
        }
    }

    /** The component to put in a window. */
    public JComponent component() {
        return panel;
    }

    /** Shows a skin and leaves the camera where it is. */
    public void show(Skin skin) {
        navigator.setSkin(skin);
    }

    /** Brings all of the skin into sight, without turning it. */
    public void fit() {
        navigator.fit();
    }

    /** The point in the middle of the view, on the skin if that is there. */
    public Vec3 middle() {
        return navigator.skin().focus(camera(), 0, 0).target();
    }

    /** The camera as it is now. */
    public Camera camera() {
        return navigator.camera();
    }

    /** Replaces the camera. */
    public void move(Camera camera) {
        navigator.move(camera);
    }

    /** Draws a ring round a place, or takes it away. */
    public void mark(Optional<Vec3> place) {
        mark = place;
        panel.repaint();
    }

    /** Sets the listener that hears what a click hit, and whether Ctrl or Shift was held. */
    public void onClick(BiConsumer<Optional<Skin.Hit>, Boolean> listener) {
        navigator.onClick(listener);
    }

    private void giveUp(Throwable failure) {
        LOG.log(Level.INFO, "OpenGL is not available: {0}", failure.toString());
        EventQueue.invokeLater(() -> {
            var label = new JLabel(NO_OPENGL, JLabel.CENTER);
            label.setForeground(Palette.INK);
            fill(label);
        });
    }

    private void fill(Component content) {
        panel.removeAll();
        panel.add(content);
        panel.revalidate();
        panel.repaint();
    }

    @SuppressWarnings("serial") // never serialized
    private final class Surface extends GLJPanel implements GLEventListener {
        private @Nullable SkinRenderer renderer;

        Surface(GLCapabilities capabilities) {
            super(capabilities);
            addGLEventListener(this);
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            try {
                super.paintComponent(graphics);
                Overlay.paint(graphics, navigator.skin(), navigator.camera(), getWidth(), getHeight());
                mark.map(navigator.camera()::project)
                        .ifPresent(at ->
                                Overlay.paintMark(graphics, getWidth() / 2.0 + at.x(), getHeight() / 2.0 - at.y()));
            } catch (GLException e) {
                giveUp(e);
            }
        }

        @Override
        public void init(GLAutoDrawable drawable) {
            renderer = new SkinRenderer(drawable.getGL().getGL3());
        }

        @Override
        public void display(GLAutoDrawable drawable) {
            Objects.requireNonNull(renderer)
                    .draw(drawable.getGL().getGL3(), navigator.skin(), navigator.camera(), getWidth(), getHeight());
        }

        @Override
        public void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {
            // JOGL sets the viewport, and each frame reads the size.
        }

        @Override
        public void dispose(GLAutoDrawable drawable) {
            renderer = null;
        }
    }
}
