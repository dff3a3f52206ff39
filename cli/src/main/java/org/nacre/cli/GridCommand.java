package org.nacre.cli;

import org.nacre.mesher.job.Gridding;
import org.nacre.mesher.job.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nacre grid}. */
@Command(name = "grid", description = "Make a structured grid on a CAD face.")
final class GridCommand extends TaskCommand {
    @Mixin
    InputOptions input = new InputOptions();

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
        return Job.grid(input.file)
                .withReading(input.reading())
                .withGridding(gridding.gridding(Gridding.Points.parse(points)));
    }
}
