package org.nacre.mesher.format.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/** Opens files, whether they are plain or compressed by gzip. */
public final class Source {
    private static final int BUFFER = 1 << 16;

    private Source() {}

    /** A file's name in lower case and without {@code .gz}. */
    public static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    }

    /** Whether a file's name asks for compression. */
    public static boolean isNamedGz(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    /** Judges by the content, because browsers unpack files and keep their names. */
    public static boolean isCompressed(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return Arrays.equals(stream.readNBytes(3), new byte[] {0x1F, (byte) 0x8B, 8});
        }
    }

    /** The plain content, which the caller closes. */
    public static InputStream open(Path file) throws IOException {
        boolean compressed = isCompressed(file);
        InputStream stream = Files.newInputStream(file);
        try {
            return compressed ? new GZIPInputStream(stream, BUFFER) : stream;
        } catch (IOException e) {
            stream.close();
            throw e;
        }
    }

    /** The length of the plain content, which takes a pass through a compressed file. */
    public static long size(Path file) throws IOException {
        if (!isCompressed(file)) {
            return Files.size(file);
        }
        try (InputStream stream = open(file)) {
            return stream.transferTo(OutputStream.nullOutputStream());
        }
    }
}
