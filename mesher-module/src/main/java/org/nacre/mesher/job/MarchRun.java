package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.mesher.format.io.Targets;
import org.nacre.mesher.layers.Spacing;
import org.nacre.mesher.march.Marched;
import org.nacre.mesher.march.Marcher;
import org.nacre.mesher.march.Patches;
import org.nacre.mesher.march.Plan;
import org.nacre.mesher.march.Steps;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.quality.SurfaceQuality;

/** The steps of a job for marching a volume grid. */
record MarchRun(Run run) {
    private static final double BYTES_PER_POINT = 300;

    private static final Patches PLANAR = new Patches(
            Patches.USUAL.wall(),
            Patches.USUAL.outer(),
            new Patch("frontAndBack", Patch.Kind.SYMMETRY),
            Patches.USUAL.loose(),
            false);

    /** Checks that the outputs can be written, then makes the mesh and checks it. */
    Mesh mesh() throws IOException {
        Job job = run.job();
        Marching options = job.marching();
        boolean flat = options.span().equals(OptionalDouble.of(0));
        requireFit(flat);
        MarchInput input = MarchInput.of(run);
        Heap.require(
                (job.layers().count() + 1.0)
                        * input.blocks().stream().mapToDouble(Block::pointCount).sum(),
                "points",
                BYTES_PER_POINT,
                "the grid would have",
                "use fewer --layers, or a coarser surface");
        Mesh wall = Mesh.of(input.blocks(), input.unit());
        if (job.layers().wallUnits().isPresent()) {
            run.figures().wallUnits(job.layers().wallUnits().get(), input.unit().orElse(LengthUnit.METRE));
            if (input.unit().isEmpty()) {
                run.warnings().accept("The surface has no unit, so y+ takes it to be in metres.");
            }
        }
        if (options.topology() == Marching.Topology.C) {
            input = input.withWake(job, spacing(job.layers(), wall).total());
        }
        MarchSides sides = new MarchSides(run, input);
        Plan plan = sides.apply(plan(input, wall)
                .withFacing(input.facing())
                .withSmoothing(options.smoothing())
                .withSpreading(options.spreading())
                .withAdaptedLines(options.adaptLines()));
        Marched marched =
                Marcher.march(input.blocks(), plan, run.workers(), run.stages().begin("Marching", 0.7));
        report(input, plan.steps(), marched);
        if (flat) {
            Mesh mesh =
                    Mesh.of(marched.blocks().stream().map(MarchRun::flattened).toList(), input.unit());
            run.figures().surface(mesh, SurfaceQuality.of(mesh));
            return mesh;
        }
        run.stages().begin("Making cells", 0.8);
        return run.checked(marched.mesh(input.isPlanar() ? PLANAR : Patches.USUAL, input.unit()))
                .withPeriodicPairs(sides.pairs());
    }

    private void requireFit(boolean flat) throws IOException {
        Job job = run.job();
        Require.that(job.layers().count() > 0, "marching needs at least one layer");
        Require.that(
                job.layers().patches().isEmpty()
                        && job.layers().sideDirection().isEmpty()
                        && job.patches().isEmpty()
                        && job.domain().farField().isEmpty(),
                "marching takes no patches, stacks on patches, side direction or far field");
        Require.that(
                !job.layers().adaptFront() && !job.layers().isotropic(),
                "an adapted front and isotropic layers are for extrusion; marching adapts lines");
        Require.that(!flat || !job.marching().adaptLines(), "a grid with adapted lines needs a span");
        Require.that(
                job.marching().outer().isEmpty()
                        || (job.layers().distance().isEmpty() && job.marching().topology() == Marching.Topology.O),
                "the outer boundary gives the distance and the topology; leave those out");
        Targets.check(job.outputs(), !flat, !job.marching().adaptLines());
    }

    private static Spacing spacing(Layers layers, Mesh wall) {
        return StackDefaults.stacks(layers, wall, false).general();
    }

    private Plan plan(MarchInput input, Mesh wall) throws IOException {
        Job job = run.job();
        if (job.marching().outer().isEmpty()) {
            Spacing spacing = spacing(job.layers(), wall);
            return Plan.of(Steps.of(IntStream.range(0, spacing.count())
                    .mapToDouble(spacing::height)
                    .toArray()));
        }
        Path file = job.marching().outer().get();
        List<Block> blocks = input.blocks();
        List<Block> outer = input.outer(job, file);
        Require.that(
                sizes(outer).equals(sizes(blocks)),
                "the outer boundary " + file + " has " + sizes(outer) + " points, but the surface " + sizes(blocks));
        return Plan.of(new StepsToOuter(
                        blocks, outer, distance -> spacing(job.layers().withDistance(distance), wall)))
                .withOuter(outer);
    }

    private void report(MarchInput input, Steps steps, Marched marched) {
        Figures figures = run.figures();
        figures.line(
                "Layers",
                figures.put("layers", steps.count()) + ", first height "
                        + figures.put("first_height", steps.length(0, 0, 0)) + ", last "
                        + figures.put("last_height", steps.length(0, 0, steps.count() - 1)) + ", distance "
                        + figures.put(
                                "thickness",
                                IntStream.range(0, steps.count())
                                        .mapToDouble(k -> steps.length(0, 0, k))
                                        .sum())
                        + ", " + figures.put("retried_layers", marched.retriedLayers()) + " retried");
        figures.line(
                "Points",
                figures.put("wall_points", sizes(input.blocks())) + " on the wall"
                        + (run.job().marching().adaptLines()
                                ? ", " + figures.put("front_points", sizes(marched.front())) + " on the front"
                                : ""));
    }

    private static String sizes(List<Block> blocks) {
        return blocks.stream().map(block -> block.ni() + "x" + block.nj()).collect(Collectors.joining(" + "));
    }

    /** The side z = 0 of a grid that is one cell thick, with j marching and i × j along z. */
    private static Block flattened(Block volume) {
        int ni = volume.ni();
        return MarchInput.block(
                volume.name(),
                ni,
                volume.nk(),
                IntStream.range(0, ni * volume.nk())
                        .mapToObj(at -> volume.point(volume.index(ni - 1 - at % ni, 0, at / ni)))
                        .toList());
    }
}
