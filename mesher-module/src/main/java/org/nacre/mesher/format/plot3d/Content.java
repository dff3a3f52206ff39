package org.nacre.mesher.format.plot3d;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.nacre.mesher.format.io.ByteInput;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.format.io.TextInput;

/** A Plot3D file that can be read again and again, in one layout after the other. */
interface Content {
    /** Reads from the start. */
    interface Task<T> {
        T run(Records in) throws IOException;
    }

    boolean isText();

    /** The room that it takes, as {@link Layout#room} counts it. */
    long size();

    /** Where it ends, and after how much. */
    String end();

    <T> T read(Layout layout, Task<T> task) throws IOException;

    /**
     * Opens a file.
     *
     * @param expected a number of values that repeats may make of a text, however short it is
     */
    static Content of(Path file, long expected) throws IOException {
        return TextInput.looksLikeText(file) ? new TextContent(file, expected) : new Binary(file, Source.size(file));
    }

    /** A file that is not text. */
    record Binary(Path file, long size) implements Content {
        @Override
        public boolean isText() {
            return false;
        }

        @Override
        public String end() {
            return "offset " + size + ": the file ends after " + size + " bytes";
        }

        @Override
        public <T> T read(Layout layout, Task<T> task) throws IOException {
            try (InputStream stream = Source.open(file)) {
                ByteInput bytes = new ByteInput(stream, true);
                bytes.order(layout.order());
                return task.run(new Records(new Numbers(bytes, layout.realBytes()), layout));
            }
        }
    }

    /** The numbers of a file that is not text. */
    record Numbers(ByteInput bytes, int realBytes) implements Cursor {
        @Override
        public long integer() throws IOException {
            return bytes.integer(Integer.BYTES);
        }

        @Override
        public double real() throws IOException {
            return bytes.real(realBytes);
        }

        @Override
        public void skip(long integers, long reals) throws IOException {
            bytes.leap(Integer.BYTES * integers + realBytes * reals);
        }

        @Override
        public IOException error(String cause) {
            return bytes.error(cause);
        }
    }
}
