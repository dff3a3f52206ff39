package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.numerics.IndexBox;

/** Writes a Plot3D grid or solution whose values it asks for a slab at a time. */
public final class PartWriter {
    /** The most points of a slab, unless one row has more. */
    private static final int SLAB = 1 << 18;

    private PartWriter() {}

    /** What is written. */
    public interface Values {
        /** One variable at the points of a box. */
        double[] of(IndexBox box, int variable);
    }

    /** Writes a grid, whose variables are x, y, z and perhaps the blanking. */
    public static void grid(Path target, Output output, List<IndexBox> blocks, boolean blanked, Values values)
            throws IOException {
        try (RecordOutput out = new RecordOutput(target, output)) {
            out.header(blocks);
            for (IndexBox block : blocks) {
                int marks = blanked ? block.count() : 0;
                out.mark(marks, 3L * block.count());
                for (int variable = 0; variable < (blanked ? 4 : 3); variable++) {
                    column(out, block, values, variable, variable == 3);
                }
                out.mark(marks, 3L * block.count());
            }
        }
    }

    /** Writes a solution of five variables, with four constants for each block. */
    public static void solution(
            Path target, Output output, List<IndexBox> blocks, List<List<Double>> constants, Values values)
            throws IOException {
        try (RecordOutput out = new RecordOutput(target, output)) {
            out.header(blocks);
            for (IndexBox block : blocks) {
                List<Double> own = constants.get(block.block());
                out.mark(0, own.size());
                out.reals(own.size(), own::get);
                out.mark(0, own.size());
                out.mark(0, (long) PartReader.SOLUTION_WIDTH * block.count());
                for (int variable = 0; variable < PartReader.SOLUTION_WIDTH; variable++) {
                    column(out, block, values, variable, false);
                }
                out.mark(0, (long) PartReader.SOLUTION_WIDTH * block.count());
            }
        }
    }

    /** The values of whole blocks, by block, variable and point. */
    static Values ofPoints(List<IndexBox> blocks, BiFunction<Integer, Integer, IntToDoubleFunction> variables) {
        return (box, variable) -> {
            int first = box.numberIn(blocks.get(box.block()), 0);
            return IntStream.range(first, first + box.count())
                    .mapToDouble(variables.apply(box.block(), variable))
                    .toArray();
        };
    }

    private static void column(RecordOutput out, IndexBox block, Values values, int variable, boolean whole)
            throws IOException {
        int rows = Math.max(1, Math.min(block.nj(), SLAB / block.ni()));
        int planes = Math.max(1, SLAB / block.stride(2));
        int written = 0;
        for (int k = 0; k < block.nk(); k += planes) {
            for (int j = 0; j < block.nj(); j += rows) {
                IndexBox slab = new IndexBox(
                        block.block(),
                        0,
                        j,
                        k,
                        block.ni(),
                        Math.min(rows, block.nj() - j),
                        Math.min(planes, block.nk() - k));
                for (double value : values.of(slab, variable)) {
                    if (whole) {
                        out.numbers.integer((int) value);
                    } else {
                        out.numbers.real(value);
                    }
                    out.wrap(written++, block.count());
                }
            }
        }
    }
}
