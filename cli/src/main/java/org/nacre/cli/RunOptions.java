package org.nacre.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.JobResult;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a job and tells the user of it. These options do not change the mesh. */
final class RunOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 90,
            description = "Default: all cores. The mesh is the same for any number.")
    int threads;

    @Mixin
    ReportOption report = new ReportOption();

    int run(Job job, CommandLine command) throws IOException {
        report.check();
        JobResult result;
        try (TerminalProgress progress = new TerminalProgress(command.getErr(), Boolean.getBoolean("nacre.terminal"))) {
            result = job.withThreads(threads).run(progress);
        }
        return tell(result, command);
    }

    int tell(JobResult result, CommandLine command) throws IOException {
        result.warnings().forEach(warning -> command.getErr().println("Warning: " + warning));
        result.summary().forEach(command.getOut()::println);
        Map<String, Object> figures = new LinkedHashMap<>(result.figures());
        figures.put("warnings", result.warnings());
        report.write(figures);
        return 0;
    }
}
