package org.nacre.mesher.format.gmsh;

import java.io.IOException;
import java.nio.file.Path;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.NumberOutput;
import org.nacre.mesher.format.io.Shape;
import org.nacre.mesher.mesh.Mesh;

/** Writes text MSH 2.2, which is all that many converters read, under Gmsh's own extension for it. */
public final class LegacyWriter implements MeshWriter {
    /** For Lookup. */
    public LegacyWriter() {}

    @Override
    public String extension() {
        return "msh2";
    }

    @Override
    public boolean needsStandardCells() {
        return true;
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        GmshWriter.check(mesh, output);
        Entities entities = new Entities(mesh);
        try (NumberOutput out = new NumberOutput(output.create(target))) {
            out.text("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n");
            GmshWriter.writeNames(out.bytes, mesh, entities, output);
            out.text("$Nodes\n" + mesh.vertexCount() + "\n");
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                out.integer(vertex + 1);
                out.point(mesh.point(vertex));
                out.endLine();
            }
            out.text("$EndNodes\n$Elements\n" + (mesh.faceCount() + mesh.cellCount()) + "\n");
            for (int face = 0; face < mesh.faceCount(); face++) {
                start(
                        out,
                        face,
                        Shape.ofFace(mesh.faceSize(face)),
                        entities.all().get(entities.ofFace(face)));
                out.face(mesh, face, 1);
                out.endLine();
            }
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                Shape shape = Shape.of(mesh.cellType(cell));
                start(out, mesh.faceCount() + cell, shape, entities.all().get(entities.ofCell(cell)));
                for (int corner = 0; corner < shape.corners; corner++) {
                    out.integer(1 + mesh.cellVertex(cell, corner));
                }
                out.endLine();
            }
            out.text("$EndElements\n");
            Links.write(mesh, entities, out);
            Views.write(mesh, out, output);
        }
    }

    private static void start(NumberOutput out, int element, Shape shape, Entities.Entity entity) throws IOException {
        for (int number : new int[] {element + 1, shape.in(Elements.TYPES), 2, entity.physical(), entity.tag()}) {
            out.integer(number);
        }
    }
}
