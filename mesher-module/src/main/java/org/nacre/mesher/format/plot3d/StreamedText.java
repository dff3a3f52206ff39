package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.FreeText;
import org.nacre.mesher.format.io.Source;

/** A text file that is parsed anew for each reading, and so takes no room. */
final class StreamedText implements Content {
    private final Path file;
    private final long expected;
    private final long size;
    private final long lines;

    StreamedText(Path file, long expected) throws IOException {
        this.file = file;
        this.expected = expected;
        try (InputStream stream = Source.open(file)) {
            ByteInput bytes = new ByteInput(stream);
            FreeText text = text(bytes);
            long count = 0;
            long line = 1;
            for (; text.peek() >= 0; count++) {
                line = bytes.line();
                if (text.word().isEmpty()) {
                    throw text.error("expected a number");
                }
            }
            size = count;
            lines = line;
        }
    }

    private FreeText text(ByteInput bytes) {
        FreeText text = new FreeText(bytes);
        text.allowRepeats(expected);
        return text;
    }

    @Override
    public boolean isText() {
        return true;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public String end() {
        return "line " + lines + ": the file ends after " + size + " numbers";
    }

    @Override
    public <T> T read(Layout layout, Task<T> task) throws IOException {
        try (InputStream stream = Source.open(file)) {
            return task.run(new Records(new Numbers(text(new ByteInput(stream))), layout));
        }
    }

    private record Numbers(FreeText text) implements Cursor {
        @Override
        public long integer() throws IOException {
            return text.integer();
        }

        @Override
        public double real() throws IOException {
            return text.real();
        }

        @Override
        public void skip(long integers, long reals) throws IOException {
            for (long left = integers + reals; left > 0; left--) {
                text.word();
            }
        }

        @Override
        public IOException error(String cause) {
            return text.error(cause);
        }
    }
}
