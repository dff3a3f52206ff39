package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.Fields;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.IndexBox;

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
        List<List<Double>> constants = new ArrayList<>();
        List<List<IntToDoubleFunction>> variables = new ArrayList<>();
        for (Block block : mesh.blocks()) {
            constants.add(QReader.CONSTANTS.stream()
                    .map(name -> block.constants().getOrDefault(name, 0.0))
                    .toList());
            List<IntToDoubleFunction> own = new ArrayList<>();
            for (String name : QReader.VARIABLES) {
                Field field = variable(block, name);
                IntStream.range(0, field.components())
                        .forEach(component -> own.add(point -> field.value(point, component)));
            }
            variables.add(own);
        }
        List<IndexBox> boxes = IndexBox.of(mesh.blocks());
        PartWriter.solution(
                target,
                output,
                boxes,
                constants,
                PartWriter.ofPoints(
                        boxes, (block, variable) -> variables.get(block).get(variable)));
    }

    private static Field variable(Block block, String name) throws IOException {
        return Fields.at(block.fields(), Field.Place.VERTEX).stream()
                .filter(field -> field.name().equals(name) && field.components() == QReader.width(name))
                .findFirst()
                .orElseThrow(
                        () -> new IOException("the block '" + block.name() + "' has no '" + name + "' at its points"));
    }
}
