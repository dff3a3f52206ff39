package org.nacre.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.kernel.Domain;
import org.nacre.mesher.job.Gridding;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.Marching;
import org.nacre.mesher.job.PeriodicRule;
import org.nacre.mesher.job.SideRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nacre march}. */
@Command(name = "march", description = "March a structured volume grid from a surface grid, a CAD face or an airfoil.")
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class MarchCommand extends JobCommand {
    @Parameters(paramLabel = "FILE", description = "A structured surface grid, a CAD file, or an airfoil's .dat file.")
    Path file;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Mixin
    GriddingOptions gridding = new GriddingOptions();

    @Mixin
    StackOptions stack = new StackOptions();

    @Option(
            names = "--points",
            paramLabel = "N|NIxNJ",
            order = 21,
            description =
                    "Points on a spline through an airfoil (default: its own), or on a CAD face (default: 65x33).")
    String points = "0";

    @Option(names = "--side", paramLabel = "SIDE", order = 45, description = "out (default) or in.")
    Layers.Side side = Layers.AUTOMATIC.side();

    @Option(
            names = "--symmetry",
            paramLabel = "PLANE",
            order = 60,
            description = "Hold the open edges in a plane such as y=0. Default: found, with a warning.")
    @Nullable
    AxisPlane symmetry;

    @Option(
            names = "--boundary",
            paramLabel = "[BLOCK:]SIDE=HOW",
            order = 61,
            description = "SIDE is imin, imax, jmin, jmax or all. HOW is floating, constrained (to its plane) or "
                    + "fixed:x,y,z. Repeatable.")
    List<String> boundaries = new ArrayList<>();

    @Option(
            names = "--periodic",
            paramLabel = "A,B[:AXIS]",
            order = 62,
            description = "Two sides, such as imin or block2_jmax, that move alike: shifted, or turned about x, y, z "
                    + "or x,y,z,dx,dy,dz. Repeatable.")
    List<String> periodic = new ArrayList<>();

    @Option(
            names = "--outer",
            paramLabel = "FILE",
            order = 63,
            description = "End on this Plot3D surface, which has the same blocks and numbers of points.")
    @Nullable
    Path outer;

    @Option(
            names = "--adapt-lines",
            order = 64,
            description = "Delete and insert grid lines between layers. This makes polyhedra.")
    boolean adaptLines;

    @Option(
            names = "--smoothing",
            paramLabel = "F",
            order = 65,
            description = "More or less smoothing of the marching direction. Default: ${DEFAULT-VALUE}.")
    double smoothing = Marching.AUTOMATIC.smoothing();

    @Option(
            names = "--spreading",
            paramLabel = "F",
            order = 66,
            description = "How fast the wall's spacing evens out, from 0 to 2. Default: ${DEFAULT-VALUE}.")
    double spreading = Marching.AUTOMATIC.spreading();

    @Option(
            names = "--topology",
            paramLabel = "o|c",
            order = 70,
            description = "Round an airfoil: an O-grid (default), or a C-grid with a wake cut.")
    Marching.Topology topology = Marching.AUTOMATIC.topology();

    @Option(
            names = "--span",
            paramLabel = "S",
            order = 71,
            description = "Thickness of an airfoil grid's one cell; 0 makes it flat. Default: the chord.")
    @Nullable
    Double span;

    @Override
    Job job() {
        boolean single = points.matches("\\d{1,9}");
        Marching options = Marching.AUTOMATIC
                .withBoundaries(boundaries.stream().map(SideRule::parse).toList())
                .withSmoothing(smoothing)
                .withSpreading(spreading)
                .withAdaptLines(adaptLines)
                .withTopology(topology)
                .withPoints(single ? Integer.parseInt(points) : 0);
        options = outer == null ? options : options.withOuter(outer);
        options = span == null ? options : options.withSpan(span);
        return Job.march(file)
                .withReading(reading.options())
                .withDomain(symmetry == null ? Domain.INSIDE : Domain.INSIDE.withSymmetry(symmetry))
                .withPeriodic(periodic.stream().map(PeriodicRule::parse).toList())
                .withLayers(stack.layers().withSide(side))
                .withGridding(gridding.gridding(single ? Gridding.AUTOMATIC.points() : Gridding.Points.parse(points)))
                .withMarching(options);
    }
}
