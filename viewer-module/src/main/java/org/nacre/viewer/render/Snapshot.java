package org.nacre.viewer.render;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.util.awt.AWTGLReadBufferUtil;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/** Draws without a window. OpenGL still needs a display, for which Xvfb will do. */
public final class Snapshot {
    private Snapshot() {}

    /**
     * The picture that a {@link MeshCanvas} of this size would show.
     *
     * @throws com.jogamp.opengl.GLException if there is no OpenGL 3.3
     */
    public static BufferedImage take(Skin skin, Camera camera, int width, int height) {
        GLCapabilities capabilities = SkinRenderer.capabilities();
        capabilities.setOnscreen(false);
        capabilities.setFBO(true);
        capabilities.setDoubleBuffered(false);
        GLOffscreenAutoDrawable drawable = GLDrawableFactory.getFactory(capabilities.getGLProfile())
                .createOffscreenAutoDrawable(null, capabilities, null, width, height);
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            drawable.display();
            drawable.getContext().makeCurrent();
            GL3 gl = drawable.getGL().getGL3();
            new SkinRenderer(gl).draw(gl, skin, camera, width, height);
            drawable.swapBuffers(); // resolves the samples
            var reader = new AWTGLReadBufferUtil(capabilities.getGLProfile(), false);
            graphics.drawImage(reader.readPixelsToBufferedImage(gl, true), 0, 0, null);
            drawable.getContext().release();
            Overlay.paint(graphics, skin, camera, height);
            return image;
        } finally {
            graphics.dispose();
            drawable.destroy();
        }
    }
}
