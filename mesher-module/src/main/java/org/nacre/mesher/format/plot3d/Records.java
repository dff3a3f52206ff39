package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.nacre.mesher.format.io.NumberInput;
import org.nacre.mesher.numerics.IndexBox;

/** The numbers of a file in one layout. */
record Records(Cursor in, Layout layout) {
    private static final int MAX_BLOCKS = 1_000_000;

    /** Blanking is 0, 1, 2 or a block's negative number, while nearly any real has larger bits than this. */
    private static final int MAX_BLANKING = 1_000_000;

    /** The size of a block. */
    record Size(int ni, int nj, int nk) {
        static Size of(IndexBox block) {
            return new Size(block.ni(), block.nj(), block.nk());
        }

        double points() {
            return (double) ni * nj * nk;
        }

        @Override
        public String toString() {
            return ni + "x" + nj + "x" + nk;
        }
    }

    /** Takes the mark before or after a record, if the layout has marks. */
    void mark(double integers, double reals) throws IOException {
        if (layout.records()) {
            long expected = (long) layout.room(integers, reals) - 2L * Integer.BYTES;
            long found = in.integer();
            if (found != expected) {
                throw in.error("a record is marked as " + found + " bytes long, and must be " + expected);
            }
        }
    }

    List<Size> header() throws IOException {
        int count = 1;
        if (layout.multi()) {
            mark(1, 0);
            count = positive("blocks", MAX_BLOCKS);
            mark(1, 0);
        }
        List<Size> sizes = new ArrayList<>();
        mark(count * layout.dimension(), 0);
        while (sizes.size() < count) {
            int most = NumberInput.MAX_COUNT;
            sizes.add(new Size(
                    positive("points", most),
                    positive("points", most),
                    layout.dimension() == 3 ? positive("points", most) : 1));
        }
        mark(count * layout.dimension(), 0);
        return sizes;
    }

    private int positive(String things, int most) throws IOException {
        long count = in.integer();
        if (count < 1 || count > most) {
            throw in.error("it claims " + count + " " + things + ", and the range is from 1 to " + most);
        }
        return (int) count;
    }

    /** Refuses the blocks of a solution unless they are those of its grid. */
    void requireSizes(List<Size> sizes, List<IndexBox> grid) throws IOException {
        if (sizes.size() != grid.size()) {
            throw in.error("it has " + sizes.size() + " blocks, but the grid has " + grid.size());
        }
        for (IndexBox block : grid) {
            Size size = sizes.get(block.block());
            if (!size.equals(Size.of(block))) {
                throw in.error("block " + (block.block() + 1) + " has " + size + " points, but " + Size.of(block)
                        + " in the grid");
            }
        }
    }

    /** Takes the record of a solution's constants. */
    List<Double> constants() throws IOException {
        List<Double> constants = new ArrayList<>();
        mark(0, QReader.CONSTANTS.size());
        while (constants.size() < QReader.CONSTANTS.size()) {
            constants.add(in.real());
        }
        mark(0, QReader.CONSTANTS.size());
        return constants;
    }

    int blanking() throws IOException {
        int blanking = in.tag();
        if (blanking < -MAX_BLANKING || blanking > MAX_BLANKING) {
            throw in.error("the blanking of a point is " + blanking);
        }
        return blanking;
    }

    /** Takes a value of a point, which a failure names. */
    double real(IndexBox block, int point) throws IOException {
        try {
            return in.real();
        } catch (IOException e) {
            throw new IOException(e.getMessage() + ", at " + block.describe(point), e);
        }
    }

    /** Takes the stored components, one after the other for all points, and returns {@code width} for each point. */
    double[] interleaved(IndexBox block, int stored, int width) throws IOException {
        int points = block.count();
        double[] values = new double[points * width];
        for (int component = 0; component < stored; component++) {
            for (int point = 0; point < points; point++) {
                values[width * point + component] = real(block, point);
            }
        }
        return values;
    }
}
