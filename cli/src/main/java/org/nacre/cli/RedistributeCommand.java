package org.nacre.cli;

import java.nio.file.Path;
import org.nacre.mesher.job.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nacre redistribute}. */
@Command(name = "redistribute", description = "")
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class RedistributeCommand extends TaskCommand {
    @Parameters(paramLabel = "FILE")
    Path file;

    @Override
    Job job() {
        return Job.redistribute(file);
    }
}
