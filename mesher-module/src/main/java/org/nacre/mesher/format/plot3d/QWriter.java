package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/** Writes the conserved variables of a structured grid as a Plot3D solution. Constants that it lacks are 0. */
public final class QWriter implements MeshWriter {
    /** For Lookup. */
    public QWriter() {}

    @Override
    public String extension() {
        return "q";
    }

    @Override
    public boolean needsBlocks() {
        return true;
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        try (RecordOutput out = new RecordOutput(target, output)) {
            out.header(mesh.blocks());
            int constants = QReader.CONSTANTS.size();
            for (Block block : mesh.blocks()) {
                out.mark(0, constants);
                out.reals(constants, i -> block.constants().getOrDefault(QReader.CONSTANTS.get(i), 0.0));
                out.mark(0, constants);
                out.mark(0, 5L * block.pointCount());
                for (String name : QReader.VARIABLES) {
                    Field field = variable(block, name);
                    for (int component : IntStream.range(0, field.components()).toArray()) {
                        out.reals(block.pointCount(), point -> field.value(point, component));
                    }
                }
                out.mark(0, 5L * block.pointCount());
            }
        }
    }

    private static Field variable(Block block, String name) throws IOException {
        return Fields.at(block.fields(), Field.Place.VERTEX).stream()
                .filter(field -> field.name().equals(name) && field.components() == QReader.width(name))
                .findFirst()
                .orElseThrow(
                        () -> new IOException("the block '" + block.name() + "' has no '" + name + "' at its points"));
    }
}
