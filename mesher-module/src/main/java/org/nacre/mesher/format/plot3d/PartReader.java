package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nacre.mesher.format.io.Failures;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.format.io.TextInput;
import org.nacre.mesher.numerics.IndexBox;

/** Reads boxes of points from a Plot3D grid or solution, and never holds the rest. */
public final class PartReader {
    /** The number of values that a solution has at a point: density, three of momentum, and energy. */
    public static final int SOLUTION_WIDTH = 5;

    private final Path file;
    private final Content content;
    private final boolean isSolution;
    private final Outline outline;

    /** All of a file but its values at points. Only a solution has constants. */
    private record Outline(Layout layout, List<IndexBox> blocks, List<List<Double>> constants) {}

    /** Reads or passes over the values of one variable in one block. */
    private interface Column {
        /** Takes the variable's place among those of a point, or -1 for the blanking. */
        void take(Records in, IndexBox block, int variable) throws IOException;
    }

    private PartReader(Path file, Optional<List<IndexBox>> grid) throws IOException {
        this.file = file;
        isSolution = grid.isPresent();
        long expected =
                grid.orElse(List.of()).stream().mapToLong(IndexBox::count).sum() * SOLUTION_WIDTH;
        try {
            content = TextInput.looksLikeText(file) ? new StreamedText(file, expected) : Content.of(file, expected);
            List<Layout> layouts = Layout.all(content.isText()).stream()
                    .filter(layout -> !(isSolution && layout.blanked()))
                    .toList();
            outline = Detector.read(content, layouts, new Detector.Body<Outline>() {
                @Override
                public double room(Layout layout, Records.Size size) {
                    return isSolution ? layout.solutionRoom(size) : layout.gridRoom(size);
                }

                @Override
                public Outline read(Records in, List<Records.Size> sizes) throws IOException {
                    if (grid.isPresent()) {
                        in.requireSizes(sizes, grid.get());
                    }
                    return traverse(in, sizes, PartReader::passOver);
                }
            });
        } catch (IOException e) {
            throw Failures.of("read", file, e);
        }
    }

    /** Finds the layout and the blocks of a grid. */
    public static PartReader grid(Path file) throws IOException {
        return new PartReader(file, Optional.empty());
    }

    /** Finds the layout of a solution, and refuses one that does not fit this grid. */
    public PartReader solution(Path solution) throws IOException {
        return new PartReader(solution, Optional.of(blocks()));
    }

    /** Whether a file's name is that of a Plot3D grid. */
    public static boolean isGrid(Path file) {
        return Source.name(file).matches("(?s).*\\.(xyz|x|p3d)");
    }

    /** Whether a file's name is that of a Plot3D solution. */
    public static boolean isSolution(Path file) {
        return Source.name(file).endsWith(".q");
    }

    /** All points of each block. */
    public List<IndexBox> blocks() {
        return outline.blocks;
    }

    /** Whether the grid has blanking. */
    public boolean isBlanked() {
        return outline.layout.blanked();
    }

    /** The four constants of each block of a solution. */
    public List<List<Double>> constants() {
        return outline.constants;
    }

    /** For each box, three coordinates or {@link #SOLUTION_WIDTH} values of each point. */
    public List<double[]> values(List<IndexBox> boxes) throws IOException {
        return read(boxes, isSolution ? SOLUTION_WIDTH : 3, false);
    }

    /** For each box, the blanking of each point; an empty list if the grid has none. */
    public List<double[]> blanking(List<IndexBox> boxes) throws IOException {
        return isBlanked() ? read(boxes, 1, true) : List.of();
    }

    private List<double[]> read(List<IndexBox> boxes, int width, boolean blanking) throws IOException {
        List<double[]> values =
                boxes.stream().map(box -> new double[width * box.count()]).toList();
        try {
            content.read(
                    outline.layout,
                    in -> traverse(in, in.header(), (records, block, variable) -> {
                        if (blanking == variable < 0) {
                            column(records, block, variable, boxes, values);
                        } else {
                            skip(records, variable, block.count());
                        }
                    }));
        } catch (IOException e) {
            throw Failures.of("read", file, e);
        }
        return values;
    }

    private Outline traverse(Records in, List<Records.Size> sizes, Column column) throws IOException {
        List<IndexBox> blocks = new ArrayList<>();
        List<List<Double>> constants = new ArrayList<>();
        int dimension = in.layout().dimension();
        int stored = isSolution ? dimension + 2 : dimension;
        for (Records.Size size : sizes) {
            IndexBox block = IndexBox.whole(blocks.size(), size.ni(), size.nj(), size.nk());
            blocks.add(block);
            if (isSolution) {
                constants.add(in.constants());
            }
            int marks = in.layout().blanked() ? block.count() : 0;
            in.mark(marks, stored * size.points());
            for (int variable = 0; variable < stored; variable++) {
                column.take(in, block, isSolution && variable == stored - 1 ? SOLUTION_WIDTH - 1 : variable);
            }
            if (marks > 0) {
                column.take(in, block, -1);
            }
            in.mark(marks, stored * size.points());
        }
        return new Outline(in.layout(), blocks, constants);
    }

    /** The blanking is read all the same, because it tells layouts of one length apart. */
    private static void passOver(Records in, IndexBox block, int variable) throws IOException {
        if (variable >= 0) {
            skip(in, variable, block.count());
            return;
        }
        for (int point = 0; point < block.count(); point++) {
            in.blanking();
        }
    }

    private static void skip(Records in, int variable, long count) throws IOException {
        in.in().skip(variable < 0 ? count : 0, variable < 0 ? 0 : count);
    }

    /** Reads each row along i that some box has a part of. */
    private static void column(Records in, IndexBox block, int variable, List<IndexBox> boxes, List<double[]> values)
            throws IOException {
        double[] row = new double[block.ni()];
        long unwanted = 0;
        for (int k = 0; k < block.nk(); k++) {
            IndexBox plane = new IndexBox(block.block(), 0, 0, k, block.ni(), block.nj(), 1);
            int[] cut = IntStream.range(0, boxes.size())
                    .filter(box -> boxes.get(box).common(plane).isPresent())
                    .toArray();
            for (int j = 0; j < block.nj(); j++) {
                boolean isRead = false;
                for (int number : cut) {
                    IndexBox box = boxes.get(number);
                    if (j < box.j() || j >= box.j() + box.nj()) {
                        continue;
                    }
                    if (!isRead) {
                        skip(in, variable, unwanted);
                        unwanted = 0;
                        for (int i = 0; i < row.length; i++) {
                            row[i] = variable < 0
                                    ? in.blanking()
                                    : in.real(block, i + row.length * (j + block.nj() * k));
                        }
                        isRead = true;
                    }
                    double[] into = values.get(number);
                    int width = into.length / box.count();
                    int start = box.ni() * (j - box.j() + box.nj() * (k - box.k()));
                    for (int i = 0; i < box.ni(); i++) {
                        into[width * (start + i) + Math.max(0, variable)] = row[box.i() + i];
                    }
                }
                unwanted += isRead ? 0 : row.length;
            }
        }
        skip(in, variable, unwanted);
    }
}
