package org.nacre.viewer.render;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.util.glsl.ShaderCode;
import com.jogamp.opengl.util.glsl.ShaderProgram;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Builds programs from the GLSL files beside this class. */
final class Shaders {
    private Shaders() {}

    /**
     * Links {@code name.vert} with {@code name.frag}, and returns the program.
     *
     * @throws GLException with the driver's log, if it refuses them
     */
    static int link(GL3 gl, String name) {
        var bytes = new ByteArrayOutputStream();
        var log = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        var program = new ShaderProgram();
        if (program.add(gl, code(GL3.GL_VERTEX_SHADER, name + ".vert"), log)
                && program.add(gl, code(GL3.GL_FRAGMENT_SHADER, name + ".frag"), log)
                && program.link(gl, log)) {
            return program.program();
        }
        throw new GLException("the driver refused the shaders: " + bytes.toString(StandardCharsets.UTF_8));
    }

    private static ShaderCode code(int type, String resource) {
        try (InputStream in = Objects.requireNonNull(Shaders.class.getResourceAsStream(resource), resource)) {
            return new ShaderCode(type, 1, new String[][] {{new String(in.readAllBytes(), StandardCharsets.UTF_8)}});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
