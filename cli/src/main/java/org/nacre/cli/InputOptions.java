package org.nacre.cli;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.kernel.ReadOptions;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input file, and how to read it. */
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class InputOptions {
    @Parameters(
            paramLabel = "FILE",
            description = "A BREP, IGES or STEP file or, to be meshed, also an STL or OBJ surface.")
    Path file;

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            order = 10,
            description =
                    "Convert to m, mm, cm, um, km, in or ft. All lengths are given in this unit. Default: the file's.")
    @Nullable
    String unit;

    @Option(
            names = "--scale",
            paramLabel = "F",
            order = 11,
            description = "Multiply the model's lengths, for a file with no unit or a wrong one.")
    double scale = 1;

    @Option(
            names = "--read-timeout",
            paramLabel = "S",
            order = 12,
            description = "Give up reading CAD after this many seconds. Default: ${DEFAULT-VALUE}.")
    long timeout = ReadOptions.DEFAULTS.timeLimit().toSeconds();

    @Option(
            names = "--sew",
            paramLabel = "T",
            order = 13,
            description =
                    "Close gaps between faces up to this width; 0 closes none. Default: follows the " + "model's size.")
    @Nullable
    Double sewing;

    ReadOptions reading() {
        ReadOptions options = ReadOptions.DEFAULTS.withScale(scale).withTimeLimit(Duration.ofSeconds(timeout));
        options = sewing == null ? options : options.withSewing(sewing);
        return unit == null ? options : options.withUnit(LengthUnit.of(unit));
    }
}
