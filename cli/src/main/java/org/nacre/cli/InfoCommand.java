package org.nacre.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.nacre.cad.kernel.CadFiles;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.format.MeshFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nacre info}. */
@Command(name = "info", description = "Show the unit, box, faces and defects of a CAD file, or what a mesh holds.")
@SuppressWarnings("NullAway.Init") // picocli sets the spec and the required fields
final class InfoCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A BREP, IGES or STEP file, or a mesh.")
    Path file;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Mixin
    ReportOption report = new ReportOption();

    @Override
    public Integer call() throws IOException {
        report.check();
        Description description = describe(reading.options());
        description.lines().forEach(spec.commandLine().getOut()::println);
        report.write(description.figures());
        return 0;
    }

    private Description describe(ReadOptions options) throws IOException {
        if (MeshFiles.canRead(file)) {
            return Description.of(MeshInput.converted(MeshFiles.read(file), options.scale(), options.unit()));
        }
        try (TerminalProgress progress = new TerminalProgress(spec.commandLine().getErr(), false)) {
            return Description.of(CadFiles.read(file, options, progress::isCancelled));
        }
    }
}
