package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.format.foam.FoamFields;
import org.nacre.mesher.format.io.Targets;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.IndexBox;
import org.nacre.mesher.redistribute.Outcome;
import org.nacre.mesher.redistribute.Settings;
import org.nacre.mesher.redistribute.blocks.BlockRedistributor;
import org.nacre.mesher.redistribute.blocks.Gatherer;
import org.nacre.mesher.redistribute.blocks.Hold;
import org.nacre.mesher.redistribute.blocks.Portion;
import org.nacre.mesher.redistribute.cells.CellRedistributor;
import org.nacre.mesher.redistribute.exchange.Alone;

/** The steps of a job for redistribution, in one process. {@link Ranks} runs it on several. */
record RedistributeRun(Run run) {
    /** Checks that the outputs can be written, then makes the mesh and checks it. */
    Mesh mesh() throws IOException {
        Redistribution options = run.job().redistribution();
        run.stages().begin("Reading " + run.job().input().getFileName(), 0.1);
        Path input = run.job().input();
        Mesh bare = MeshFiles.read(input);
        // An OpenFOAM case brings its latest time.
        Optional<Path> file =
                options.solution().isEmpty() && FoamFields.hasTime(input) ? Optional.of(input) : options.solution();
        Mesh mesh =
                MeshUnits.apply(run.job().reading(), file.isEmpty() ? bare : MeshFiles.readSolution(file.get(), bare));
        Targets.check(
                SolutionFiles.withOutputs(run.job(), mesh),
                mesh.cellCount() > 0,
                !mesh.blocks().isEmpty());
        PointSolution solution = new PointSolution(mesh);
        Require.that(!solution.fields.isEmpty(), input + " holds no solution; give one with --solution");
        List<String> names = solution.variables.names(
                options,
                solution.fields.stream()
                        .filter(field -> file.isEmpty() || !bare.fields().contains(field))
                        .map(Field::name)
                        .toList());
        Settings settings = solution.variables.settings(options, names);
        Redistribution.Method method = method(options, !mesh.blocks().isEmpty());
        if (!mesh.blocks().isEmpty() && solution.fields.stream().anyMatch(f -> f.place() != Field.Place.VERTEX)) {
            run.warnings().accept("The solution was given in cells, and is written at the points.");
        }
        DoubleConsumer progress = run.stages().begin("Moving points", 0.85);
        Consumer<Outcome> report = outcome -> report(run, method, names, outcome);
        Mesh moved = method == Redistribution.Method.LAPLACIAN
                ? moveVertices(mesh, solution, settings, progress, report)
                : moveBlocks(mesh, solution, settings, progress, report);
        return moved.cellCount() > 0 ? run.checked(moved) : moved;
    }

    /** The method that the options mean for a mesh. */
    static Redistribution.Method method(Redistribution options, boolean structured) {
        if (options.method() == Redistribution.Method.AUTOMATIC) {
            return structured ? Redistribution.Method.ELLIPTIC : Redistribution.Method.LAPLACIAN;
        }
        Require.that(
                structured || options.method() == Redistribution.Method.LAPLACIAN,
                "the " + name(options.method()) + " method needs a structured grid, and this mesh is none");
        return options.method();
    }

    static BlockRedistributor.Way way(Redistribution options) {
        return switch (options.method()) {
            case AUTOMATIC, ELLIPTIC -> BlockRedistributor.Way.ELLIPTIC;
            case ALGEBRAIC -> BlockRedistributor.Way.ALGEBRAIC;
            case PARABOLIC -> BlockRedistributor.Way.PARABOLIC;
            case LAPLACIAN -> throw new IllegalStateException("the Laplacian moves vertices, and not blocks");
        };
    }

    static void report(Run run, Redistribution.Method method, List<String> variables, Outcome outcome) {
        Figures figures = run.figures();
        figures.line(
                "Method",
                figures.put("method", name(method)) + ", " + figures.put("iterations", outcome.iterations())
                        + " iterations, "
                        + figures.put("weights", name(run.job().redistribution().weights()))
                        + " weights from " + figures.put("variables", String.join(", ", variables)));
        figures.line(
                "Moved",
                "by up to " + figures.put("farthest_move_cells", outcome.farthest()) + " cells, "
                        + figures.put("held_back_pct", 100 * outcome.restrained()) + "% of the points held back");
        figures.line(
                "Shape",
                "least scaled Jacobian " + figures.put("min_scaled_jacobian_before", outcome.jacobianBefore())
                        + " before, " + figures.put("min_scaled_jacobian_after", outcome.jacobianAfter()) + " after");
        if (!outcome.converged()) {
            run.warnings().accept("The solver stopped short of its tolerance. The grid is valid, but less adapted.");
        }
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private Mesh moveBlocks(
            Mesh mesh, PointSolution solution, Settings settings, DoubleConsumer progress, Consumer<Outcome> report)
            throws IOException {
        Redistribution options = run.job().redistribution();
        List<IndexBox> blocks = IndexBox.of(mesh.blocks());
        List<Hold> holds = HeldPoints.ofBlocks(options.holds(), mesh, solution::verticesOfBlocks);
        BlockRedistributor redistributor = new BlockRedistributor(blocks, new Alone(), run.workers());
        Portion given = solution.part(redistributor.boxes());
        BlockRedistributor.Input input = new BlockRedistributor.Input() {
            @Override
            public Portion grid() {
                return given;
            }

            @Override
            public List<double[]> solution() {
                return given.solution();
            }
        };
        BlockRedistributor.Result result = redistributor.run(input, way(options), settings, holds, progress);
        report.accept(result.outcome());
        Gatherer gatherer = redistributor.gatherer(result.part());
        return solution.withBlocks(
                block -> gatherer.interleaved(blocks.get(block), 0, 3),
                block -> gatherer.interleaved(
                        blocks.get(block), Gatherer.SOLUTION, result.part().width()));
    }

    private Mesh moveVertices(
            Mesh mesh, PointSolution solution, Settings settings, DoubleConsumer progress, Consumer<Outcome> report) {
        List<int[]> vertices = solution.verticesOfBlocks();
        BitSet held = HeldPoints.ofVertices(run.job().redistribution().holds(), mesh, vertices);
        int width = solution.variables.width();
        CellRedistributor.Result result =
                new CellRedistributor(mesh, held, settings, run.workers()).run(solution.atVertices(), width, progress);
        report.accept(result.outcome);
        if (mesh.blocks().isEmpty()) {
            return solution.withValues(result.mesh, result.solution);
        }
        double[] xyz = Faces.coordinates(result.mesh);
        return solution.withBlocks(
                block -> select(xyz, 3, vertices.get(block)),
                block -> select(result.solution, width, vertices.get(block)));
    }

    private static double[] select(double[] values, int width, int[] items) {
        double[] selected = new double[width * items.length];
        Arrays.setAll(selected, i -> values[width * items[i / width] + i % width]);
        return selected;
    }
}
