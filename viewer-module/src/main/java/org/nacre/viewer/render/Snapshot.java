package org.nacre.viewer.render;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.util.awt.AWTGLReadBufferUtil;
import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Draws without a window. OpenGL still needs a display, for which Xvfb will do. */
public final class Snapshot {
    private Snapshot() {}

    /**
     * The picture that a {@link MeshCanvas} of this size would show.
     *
     * @throws IOException if there is no OpenGL 3.3
     */
    public static BufferedImage take(Skin skin, Camera camera, int width, int height) throws IOException {
        try {
            return draw(skin, camera, width, height);
        } catch (RuntimeException | LinkageError | AWTError e) { // JOGL fails in many ways when a library is missing
            throw new IOException(
                    "Cannot draw: it needs a display with OpenGL 3.3. Mesa will do "
                            + "(on Debian: libgl1, libglx-mesa0 and libgl1-mesa-dri). The cause: " + e,
                    e);
        }
    }

    /** Writes a picture as PNG, and makes its folder if need be. */
    public static void write(BufferedImage picture, Path file) throws IOException {
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", bytes);
        try {
            Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(file, bytes.toByteArray());
        } catch (IOException e) {
            throw new IOException("Cannot write " + file + ": its folder is read-only, full or a file", e);
        }
    }

    private static BufferedImage draw(Skin skin, Camera camera, int width, int height) {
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
            new SkinRenderer(gl).draw(gl, skin, skin.focus(camera, 0, 0), width, height);
            drawable.swapBuffers(); // resolves the samples
            var reader = new AWTGLReadBufferUtil(capabilities.getGLProfile(), false);
            graphics.drawImage(reader.readPixelsToBufferedImage(gl, true), 0, 0, null);
            drawable.getContext().release();
            Overlay.paint(graphics, skin, camera, width, height);
            return image;
        } finally {
            graphics.dispose();
            drawable.destroy();
        }
    }
}
