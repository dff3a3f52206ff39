package org.nacre.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.nacre.mesher.job.MeshCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nacre check}. */
@Command(
        name = "check",
        description = {"Check a mesh, and show the spread of its quality.", "The exit status is 1 if it is invalid."})
@SuppressWarnings("NullAway.Init") // picocli sets the spec and the required fields
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "MESH", description = "A volume or surface mesh, in any format that Nacre reads.")
    Path file;

    @Mixin
    ReportOption report = new ReportOption();

    @Override
    public Integer call() throws IOException {
        report.check();
        MeshCheck check = MeshCheck.of(MeshInput.read(file, Set.of()), () -> false);
        PrintWriter out = spec.commandLine().getOut();
        check.summary().forEach(out::println);
        out.println();
        out.println(check.faults().isEmpty() ? "The mesh is valid." : "The mesh is not valid.");
        check.faults().forEach(out::println);
        Map<String, Object> figures = new LinkedHashMap<>(check.figures());
        figures.put("valid", check.faults().isEmpty());
        figures.put("faults", check.faults());
        report.write(figures);
        return check.faults().isEmpty() ? 0 : 1;
    }
}
