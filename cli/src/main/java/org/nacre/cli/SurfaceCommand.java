package org.nacre.cli;

import java.nio.file.Path;
import org.nacre.mesher.job.Job;
import picocli.CommandLine.Command;

/** {@code nacre surface}. */
@Command(name = "surface", description = "Mesh a CAD model's surface with triangles, or remesh an STL or OBJ surface.")
final class SurfaceCommand extends ModelCommand {
    @Override
    Job job(Path input) {
        return Job.surface(input);
    }
}
