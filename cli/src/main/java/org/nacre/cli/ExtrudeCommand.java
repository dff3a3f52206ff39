package org.nacre.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Layers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nacre extrude}. */
@Command(
        name = "extrude",
        description = {
            "Grow layers on every wall of a CAD model or a surface mesh.",
            "The last surface is the patch 'front'."
        })
final class ExtrudeCommand extends ModelCommand {
    @Mixin
    LayerOptions layers = new LayerOptions();

    @Option(names = "--side", paramLabel = "SIDE", order = 45, description = "out (default) or in.")
    Layers.Side side = Layers.AUTOMATIC.side();

    @Option(
            names = "--side-direction",
            paramLabel = "X,Y,Z",
            order = 46,
            description = "Fix the direction of the layers at free edges of the wall. Default: they float.")
    @Nullable
    String direction;

    @Override
    Job job(Path input) {
        Layers stack = layers.layers().withSide(side);
        if (direction != null) {
            stack = stack.withSideDirection(Vec3.at(Numbers.parseList("--side-direction", direction, 3), 0));
        }
        return Job.extrude(input).withLayers(stack);
    }
}
