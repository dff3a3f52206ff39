package org.nacre.mesher.format.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;

/** Writes numbers as text, with blanks between them, or as 32-bit integers and doubles. Doubles keep every bit. */
public final class NumberOutput implements Closeable {
    /** For whatever is the same in text and binary files. */
    public final BinaryOutput bytes;

    /** Whether numbers are written in binary. */
    public final boolean binary;

    private boolean afterNumber;

    /** Writes text. */
    public NumberOutput(OutputStream stream) {
        this(new BinaryOutput(stream), false);
    }

    /** Takes over a stream, and closes it in the end. */
    public NumberOutput(BinaryOutput bytes, boolean binary) {
        this.bytes = bytes;
        this.binary = binary;
    }

    /** Writes a whole number. */
    public void integer(int value) throws IOException {
        if (binary) {
            bytes.int32(value);
        } else {
            word(Integer.toString(value));
        }
    }

    /** Writes a double. */
    public void real(double value) throws IOException {
        if (binary) {
            bytes.float64(value);
        } else {
            word(Double.toString(value));
        }
    }

    /** Writes three coordinates. */
    public void point(Vec3 point) throws IOException {
        real(point.x());
        real(point.y());
        real(point.z());
    }

    /** Writes the vertices of a boundary face, numbered from {@code first}. */
    public void face(Mesh mesh, int face, int first) throws IOException {
        for (int corner = 0; corner < mesh.faceSize(face); corner++) {
            integer(first + mesh.faceVertex(face, corner));
        }
    }

    /** Writes each vertex's coordinates on a line. */
    public void points(Mesh mesh) throws IOException {
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            point(mesh.point(vertex));
            endLine();
        }
    }

    /** Writes text that stands for a number. */
    public void word(String word) throws IOException {
        if (afterNumber) {
            bytes.int8(' ');
        }
        bytes.text(word);
        afterNumber = true;
    }

    /** Writes text as it is, in a binary file too. */
    public void text(String text) throws IOException {
        bytes.text(text);
        afterNumber = false;
    }

    /** Writes text, unless the file is binary. */
    public void layout(String text) throws IOException {
        if (!binary) {
            text(text);
        }
    }

    /** Ends a line, unless the file is binary. */
    public void endLine() throws IOException {
        layout("\n");
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
