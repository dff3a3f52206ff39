package com.example.wake;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.mesh.Mesh;

/** Writes a mesh's vertices as lines of x,y,z. */
public final class PointsWriter implements MeshWriter {
    @Override
    public String extension() {
        return "points";
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(output.create(target), StandardCharsets.UTF_8))) {
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                Vec3 point = mesh.point(vertex);
                out.write(point.x() + "," + point.y() + "," + point.z() + "\n");
            }
        }
    }
}
