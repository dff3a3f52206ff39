package org.nacre.viewer.render;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import java.nio.ByteBuffer;
import org.nacre.cad.geometry.Vec3;

/** Draws skins in one OpenGL context, which must be current for every call. What it makes dies with the context. */
final class SkinRenderer {
    private static final int SAMPLES = 4;

    /** Keeps the bounding sphere clear of the near and far planes. */
    private static final double DEPTH_MARGIN = 1.01;

    private final int program;
    private final int vertexArray;
    private final int buffer;
    private Skin loaded = Skin.EMPTY;

    /** Compiles the shaders and lays out the one vertex buffer. */
    SkinRenderer(GL3 gl) {
        program = Shaders.link(gl, "skin");
        int[] name = new int[1];
        gl.glGenVertexArrays(1, name, 0);
        gl.glBindVertexArray(name[0]);
        vertexArray = name[0];
        gl.glGenBuffers(1, name, 0);
        buffer = name[0];
        gl.glBindBuffer(GL.GL_ARRAY_BUFFER, buffer);
        gl.glVertexAttribPointer(0, 3, GL.GL_FLOAT, false, Skin.CORNER_BYTES, 0);
        gl.glVertexAttribPointer(1, 3, GL.GL_BYTE, true, Skin.CORNER_BYTES, Skin.NORMAL_OFFSET);
        gl.glVertexAttribPointer(2, 4, GL.GL_UNSIGNED_BYTE, false, Skin.CORNER_BYTES, Skin.COLOUR_OFFSET);
        for (int attribute = 0; attribute < 3; attribute++) {
            gl.glEnableVertexAttribArray(attribute);
        }
    }

    /**
     * What the renderer needs of a drawable. The first call loads the native libraries, and is slow.
     *
     * @throws GLException if there is no OpenGL 3
     */
    static GLCapabilities capabilities() {
        var capabilities = new GLCapabilities(GLProfile.get(GLProfile.GL3));
        capabilities.setDepthBits(24);
        capabilities.setSampleBuffers(true);
        capabilities.setNumSamples(SAMPLES);
        return capabilities;
    }

    /** Fills the viewport, whose size is given in the camera's pixels. */
    void draw(GL3 gl, Skin skin, Camera camera, int width, int height) {
        float[] background = Palette.BACKGROUND.getRGBComponents(null);
        gl.glClearColor(background[0], background[1], background[2], 1);
        gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT);
        gl.glEnable(GL.GL_DEPTH_TEST);
        if (!skin.equals(loaded)) {
            load(gl, skin);
        }
        // The eye is level with the skin's origin, so that depths stay within one radius wherever the target is.
        Vec3 target = camera.target().minus(skin.origin()).times(1 / skin.radius());
        Vec3 eye = target.plus(-target.dot(camera.back()), camera.back());
        double diameter = 2 * skin.radius() / camera.pixelSize();
        gl.glUseProgram(program);
        set(gl, "eye", eye);
        set(gl, "right", camera.right());
        set(gl, "up", camera.up());
        set(gl, "scale", new Vec3(diameter / width, diameter / height, -1 / DEPTH_MARGIN));
        gl.glBindVertexArray(vertexArray);
        gl.glDrawArrays(GL.GL_TRIANGLES, 0, skin.corners().size());

        // GLJPanel draws in this context too, and would write its own attributes into a vertex array left bound.
        gl.glBindVertexArray(gl.getContext().getDefaultVAO());
        gl.glDisable(GL.GL_DEPTH_TEST);
    }

    private void load(GL3 gl, Skin skin) {
        gl.glBindBuffer(GL.GL_ARRAY_BUFFER, buffer);
        gl.glBufferData(GL.GL_ARRAY_BUFFER, (long) skin.corners().size() * Skin.CORNER_BYTES, null, GL.GL_STATIC_DRAW);
        long offset = 0;
        for (ByteBuffer block : skin.blocks()) {
            gl.glBufferSubData(GL.GL_ARRAY_BUFFER, offset, block.limit(), block);
            offset += block.limit();
        }
        loaded = skin;
    }

    private void set(GL3 gl, String uniform, Vec3 value) {
        gl.glUniform3f(
                gl.glGetUniformLocation(program, uniform), (float) value.x(), (float) value.y(), (float) value.z());
    }
}
