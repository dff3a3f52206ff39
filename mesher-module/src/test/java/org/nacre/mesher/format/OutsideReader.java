package org.nacre.mesher.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The Python libraries that read our files. {@code describe.py} says what they report. */
enum OutsideReader {
    GMSH,
    VTK,
    MESHIO;

    Map<String, Double> describe(Path file) throws IOException {
        String said =
                Programs.python(file.getParent(), "describe.py", name().toLowerCase(Locale.ROOT), file.toString());
        Map<String, Double> found = new TreeMap<>();
        for (String line : said.split("\n")) {
            if (line.matches("Warning: meshio does not support tags of string type.| +Surface tag .*")) {
                continue;
            }
            String[] parts = line.split("\t");
            if (parts.length != 2) {
                throw new AssertionError(this + " complained:\n" + said);
            }
            found.put(parts[0], Double.valueOf(parts[1]));
        }
        return found;
    }
}
