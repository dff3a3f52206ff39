package org.nacre.cli;

import java.nio.file.Path;
import org.nacre.mesher.job.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code nacre mesh}. */
@Command(name = "mesh", description = "Mesh a flow domain: layers on every wall, and tetrahedra in the rest.")
final class MeshCommand extends ModelCommand {
    @Mixin
    LayerOptions layers = new LayerOptions();

    @Override
    Job job(Path input) {
        return Job.mesh(input).withLayers(layers.layers());
    }
}
