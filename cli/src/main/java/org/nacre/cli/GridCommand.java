package org.nacre.cli;

import java.nio.file.Path;
import org.nacre.mesher.job.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nacre grid}. */
@Command(name = "grid", description = "")
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class GridCommand extends TaskCommand {
    @Parameters(paramLabel = "FILE")
    Path file;

    @Override
    Job job() {
        return Job.grid(file);
    }
}
