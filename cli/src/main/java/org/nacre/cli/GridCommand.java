package org.nacre.cli;

import java.nio.file.Path;
import org.nacre.mesher.job.Gridding;
import org.nacre.mesher.job.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nacre grid}. */
@Command(name = "grid", description = "Make a structured grid on a CAD face.")
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class GridCommand extends JobCommand {
    @Parameters(paramLabel = "FILE", description = "A BREP, IGES or STEP file.")
    Path file;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Mixin
    GriddingOptions gridding = new GriddingOptions();

    @Option(
            names = "--points",
            paramLabel = "NIxNJ",
            order = 21,
            description = "Points along i and j. Default: ${DEFAULT-VALUE}.")
    String points = Gridding.AUTOMATIC.points().toString();

    @Override
    Job job() {
        return Job.grid(file)
                .withReading(reading.options())
                .withGridding(gridding.gridding(Gridding.Points.parse(points)));
    }
}
