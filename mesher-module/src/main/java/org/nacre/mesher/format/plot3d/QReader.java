package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nacre.mesher.format.SolutionReader;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.IndexBox;

/** Reads a Plot3D solution onto its grid. The variables take the names that CGNS gives them. */
public final class QReader implements SolutionReader {
    static final List<String> CONSTANTS = List.of("Mach", "Alpha", "Reynolds", "Time");

    /** The names of the fields. */
    public static final List<String> VARIABLES = List.of("Density", "Momentum", "EnergyStagnationDensity");

    /** For Lookup. */
    public QReader() {}

    @Override
    public String extension() {
        return "q";
    }

    @Override
    public Mesh read(Path file, Mesh mesh) throws IOException {
        if (mesh.blocks().isEmpty()) {
            throw new IOException("it needs a structured grid, and the mesh is none");
        }
        Content content = Content.of(
                file, 5 * mesh.blocks().stream().mapToLong(Block::pointCount).sum());
        List<Layout> layouts = Layout.all(content.isText()).stream()
                .filter(layout -> !layout.blanked())
                .toList();
        return Mesh.of(Detector.read(content, layouts, new Variables(mesh.blocks())), mesh.unit())
                .withFields(others(mesh.fields()))
                .withPeriodicPairs(mesh.periodicPairs());
    }

    /** The fields that a solution does not replace. */
    private static List<Field> others(List<Field> fields) {
        return fields.stream()
                .filter(field -> !VARIABLES.contains(field.name()))
                .toList();
    }

    private record Variables(List<Block> grid) implements Detector.Body<List<Block>> {
        @Override
        public double room(Layout layout, Records.Size size) {
            return layout.solutionRoom(size);
        }

        @Override
        public List<Block> read(Records in, List<Records.Size> sizes) throws IOException {
            List<IndexBox> boxes = IndexBox.of(grid);
            in.requireSizes(sizes, boxes);
            List<Block> blocks = new ArrayList<>();
            for (IndexBox box : boxes) {
                blocks.add(read(in, grid.get(box.block()), box));
            }
            return blocks;
        }

        private static Block read(Records in, Block block, IndexBox box) throws IOException {
            Map<String, Double> constants = new HashMap<>();
            for (double constant : in.constants()) {
                constants.put(CONSTANTS.get(constants.size()), constant);
            }
            int dimension = in.layout().dimension();
            List<Field> fields = new ArrayList<>(others(block.fields()));
            in.mark(0, (dimension + 2.0) * block.pointCount());
            for (String name : VARIABLES) {
                int width = width(name);
                fields.add(new Field(
                        name, Field.Place.VERTEX, width, in.interleaved(box, Math.min(width, dimension), width)));
            }
            in.mark(0, (dimension + 2.0) * block.pointCount());
            return block.withSolution(fields, constants);
        }
    }

    /** The number of components of one of the {@link #VARIABLES}. */
    public static int width(String variable) {
        return variable.equals("Momentum") ? 3 : 1;
    }
}
