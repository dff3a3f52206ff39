package org.nacre.viewer.render;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import java.nio.ByteBuffer;
import java.util.List;
import org.nacre.cad.geometry.Vec3;

/** Draws skins in one OpenGL context, which must be current for every call. What it makes dies with the context. */
final class SkinRenderer {
    private static final int SAMPLES = 4;

    /** How many pixels a line is brought forward, so that the faces beside it do not cover it. */
    private static final float LINE_LIFT = 2;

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
        gl.glVertexAttribIPointer(0, 3, GL3.GL_INT, Corners.BYTES, 0);
        gl.glVertexAttribPointer(1, 3, GL.GL_UNSIGNED_BYTE, false, Corners.BYTES, Corners.FRACTION_OFFSET);
        gl.glVertexAttribPointer(2, 3, GL.GL_BYTE, true, Corners.BYTES, Corners.NORMAL_OFFSET);
        gl.glVertexAttribPointer(3, 4, GL.GL_UNSIGNED_BYTE, false, Corners.BYTES, Corners.COLOUR_OFFSET);
        for (int attribute = 0; attribute < 4; attribute++) {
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
        double step = skin.radius() / Corners.STEPS;
        Vec3 eye = camera.target().minus(skin.origin()).times(1 / step);
        Vec3 whole = new Vec3(wholeSteps(eye.x()), wholeSteps(eye.y()), wholeSteps(eye.z()));
        double pixelsInStep = step / camera.pixelSize();
        double deepest = 1.01 * (eye.length() + Corners.STEPS) * pixelsInStep + LINE_LIFT;
        gl.glUseProgram(program);
        gl.glUniform3i(gl.glGetUniformLocation(program, "eyeSteps"), (int) whole.x(), (int) whole.y(), (int) whole.z());
        set(gl, "eyeRest", eye.minus(whole));
        set(gl, "right", camera.right());
        set(gl, "up", camera.up());
        set(gl, "scale", new Vec3(2.0 / width, 2.0 / height, pixelsInStep));
        gl.glUniform1f(gl.glGetUniformLocation(program, "deepest"), (float) deepest);
        gl.glBindVertexArray(vertexArray);
        gl.glUniform1f(gl.glGetUniformLocation(program, "lift"), 0);
        gl.glDrawArrays(GL.GL_TRIANGLES, 0, skin.triangles().size());
        gl.glUniform1f(gl.glGetUniformLocation(program, "lift"), LINE_LIFT);
        gl.glDrawArrays(GL.GL_LINES, skin.triangles().size(), skin.lines().size());

        // GLJPanel draws in this context too, and would write its own attributes into a vertex array left bound.
        gl.glBindVertexArray(gl.getContext().getDefaultVAO());
        gl.glDisable(GL.GL_DEPTH_TEST);
    }

    private static double wholeSteps(double steps) {
        return Math.rint(Math.max(-Corners.STEPS, Math.min(steps, Corners.STEPS)));
    }

    private void load(GL3 gl, Skin skin) {
        long corners = (long) skin.triangles().size() + skin.lines().size();
        gl.glBindBuffer(GL.GL_ARRAY_BUFFER, buffer);
        gl.glBufferData(GL.GL_ARRAY_BUFFER, corners * Corners.BYTES, null, GL.GL_STATIC_DRAW);
        long offset = 0;
        for (Corners part : List.of(skin.triangles(), skin.lines())) {
            long end = offset + (long) part.size() * Corners.BYTES;
            for (ByteBuffer block : part.blocks()) {
                long length = Math.min(block.limit(), end - offset);
                gl.glBufferSubData(GL.GL_ARRAY_BUFFER, offset, length, block);
                offset += length;
            }
        }
        loaded = skin;
    }

    private void set(GL3 gl, String uniform, Vec3 value) {
        gl.glUniform3f(
                gl.glGetUniformLocation(program, uniform), (float) value.x(), (float) value.y(), (float) value.z());
    }
}
