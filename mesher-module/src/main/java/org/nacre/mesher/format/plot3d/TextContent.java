package org.nacre.mesher.format.plot3d;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.BitSet;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Decimals;
import org.nacre.mesher.format.io.FreeText;
import org.nacre.mesher.format.io.Source;

/** All numbers of a text file, which are parsed once. */
final class TextContent implements Content {
    private final DoubleArrayList values = new DoubleArrayList();
    /** Which are written as whole numbers. */
    private final BitSet whole = new BitSet();
    /** For each line, the number of values before it. */
    private final IntArrayList lineStarts = new IntArrayList();

    TextContent(Path file, long expected) throws IOException {
        try (InputStream stream = Source.open(file)) {
            ByteInput bytes = new ByteInput(stream);
            FreeText text = new FreeText(bytes);
            text.allowRepeats(expected);
            while (text.peek() >= 0) {
                while (lineStarts.size() < bytes.line()) {
                    lineStarts.add(values.size());
                }
                String word = text.word();
                // NaN and the infinities are refused only once their block and point are known.
                double value = Decimals.parseAny(word).orElseThrow(() -> text.unexpected(word, "a finite number"));
                if (value == (int) value && word.indexOf('.') < 0) {
                    whole.set(values.size());
                }
                values.add(value);
            }
        }
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public long size() {
        return values.size();
    }

    @Override
    public String end() {
        return "line " + Math.max(1, lineStarts.size()) + ": the file ends after " + size() + " numbers";
    }

    @Override
    public <T> T read(Layout layout, Task<T> task) throws IOException {
        return task.run(new Records(new Numbers(), layout));
    }

    private final class Numbers implements Cursor {
        private int at;

        @Override
        public long integer() throws IOException {
            double value = real();
            if (!whole.get(at - 1)) {
                throw error("expected a whole number, but found " + value);
            }
            return (long) value;
        }

        @Override
        public double real() throws IOException {
            if (at == values.size()) {
                throw new IOException(end() + "; it is cut short");
            }
            double value = values.getDouble(at++);
            if (!Double.isFinite(value)) {
                throw error("expected a finite number, but found " + value);
            }
            return value;
        }

        @Override
        public void skip(long integers, long reals) {
            at += (int) (integers + reals);
        }

        @Override
        public IOException error(String cause) {
            return new IOException(
                    "line " + lineStarts.intStream().filter(start -> start < at).count() + ": " + cause);
        }
    }
}
