package org.nacre.mesher.format.foam;

import java.io.IOException;
import java.nio.file.Path;
import org.nacre.mesher.format.MeshWriter.Output;
import org.nacre.mesher.format.io.BinaryOutput;

/** Opens OpenFOAM files and writes their headers. */
final class FoamFile {
    private FoamFile() {}

    static BinaryOutput text(Output output, Path file, String type) throws IOException {
        return open(output, file, type, "    format      ascii;\n");
    }

    static BinaryOutput binary(Output output, Path file, String type, String note) throws IOException {
        return open(
                output,
                file,
                type,
                "    format      binary;\n    arch        \"LSB;label=32;scalar=64\";\n    note        \"" + note
                        + "\";\n");
    }

    private static BinaryOutput open(Output output, Path file, String type, String entries) throws IOException {
        BinaryOutput out = new BinaryOutput(output.create(file));
        out.text("FoamFile\n{\n    version     2.0;\n" + entries + "    class       " + type + ";\n    object      "
                + file.getFileName() + ";\n}\n\n");
        return out;
    }
}
