package org.nacre.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.kernel.ReadOptions;
import picocli.CommandLine.Option;

/** The options behind {@link ReadOptions}. */
final class ReadingOptions {

    @Option(
            names = "--units",
            paramLabel = "UNIT",
            order = 10,
            description =
                    "Convert to m, mm, cm, um, km, in or ft. All lengths are given in this unit. Default: the file's.")
    @Nullable
    LengthUnit unit;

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
                    "Close gaps between faces up to this width; 0 closes none. Default: follows the model's size.")
    @Nullable
    Double sewing;

    ReadOptions options() {
        ReadOptions options = ReadOptions.DEFAULTS.withScale(scale).withTimeLimit(Duration.ofSeconds(timeout));
        options = sewing == null ? options : options.withSewing(sewing);
        return unit == null ? options : options.withUnit(unit);
    }
}
