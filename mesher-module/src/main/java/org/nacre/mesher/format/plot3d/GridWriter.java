package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nacre.mesher.format.MeshWriter;
import org.nacre.mesher.format.io.Losses;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.IndexBox;

/** Writes the blocks of a structured grid, with blanking if any has it. */
public final class GridWriter implements MeshWriter {
    /** For Lookup. */
    public GridWriter() {}

    @Override
    public String extension() {
        return "xyz";
    }

    @Override
    public boolean needsBlocks() {
        return true;
    }

    @Override
    public void write(Mesh mesh, Path target, Output output) throws IOException {
        boolean blanked = mesh.blocks().stream().anyMatch(Block::hasBlanking);
        Losses.warn(
                output,
                "patches",
                mesh.blocks().stream()
                        .flatMap(block -> block.regions().stream())
                        .map(region -> "'" + region.patch().name() + "'")
                        .distinct());
        Losses.warn(
                output,
                "names of the blocks",
                mesh.blocks().stream()
                        .filter(block -> !block.name().matches("(block|airfoil)\\d*"))
                        .map(block -> "'" + block.name() + "'"));
        Losses.pairs(mesh, output);
        Losses.constants(mesh, output);
        boolean withSolution = Losses.isAlsoWritten(output, "q");
        Losses.fields(
                output,
                mesh.fields().stream()
                        .filter(field -> !(blanked && field.name().equals("blanking")))
                        .filter(field -> !(withSolution && QReader.VARIABLES.contains(field.name()))));
        List<IndexBox> boxes = IndexBox.of(mesh.blocks());
        PartWriter.grid(target, output, boxes, blanked, PartWriter.ofPoints(boxes, (number, variable) -> {
            Block block = mesh.blocks().get(number);
            return variable == 3 ? block::blanking : point -> block.point(point).get(variable);
        }));
    }
}
