package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nacre.mesher.format.io.Failures;
import org.nacre.mesher.format.io.Places;
import org.nacre.mesher.format.io.Source;
import org.nacre.mesher.format.io.StagedOutput;
import org.nacre.mesher.format.io.Staging;
import org.nacre.mesher.format.plot3d.PartReader;
import org.nacre.mesher.format.plot3d.PartWriter;
import org.nacre.mesher.format.plot3d.QReader;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.numerics.IndexBox;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.redistribute.Settings;
import org.nacre.mesher.redistribute.blocks.BlockRedistributor;
import org.nacre.mesher.redistribute.blocks.Gatherer;
import org.nacre.mesher.redistribute.blocks.Hold;
import org.nacre.mesher.redistribute.blocks.Portion;
import org.nacre.mesher.redistribute.exchange.Exchange;

/** One rank's steps of a redistribution. Each reads its own boxes, and the first writes, a slab at a time. */
final class RankRun {
    private final Job job;
    private final Exchange exchange;
    private final List<String> warnings = new ArrayList<>();
    private final Run run;
    private final long start = System.nanoTime();

    RankRun(Job job, Progress progress, Workers workers, Exchange exchange) {
        this.job = job.withOutputs(SolutionFiles.withOutputs(job, format -> true));
        this.exchange = exchange;
        run = new Run(this.job, workers, new Stages(progress), new Figures(), warnings::add);
    }

    JobResult result() throws IOException {
        Redistribution options = job.redistribution();
        Path solutionFile = checkJob();
        run.stages().begin("Reading " + job.input().getFileName(), 0.1);
        PartReader grid = PartReader.grid(job.input());
        PartReader solution = grid.solution(solutionFile);
        FlowVariables variables = new FlowVariables();
        QReader.VARIABLES.forEach(name -> variables.add(name, QReader.width(name)));
        List<String> names = variables.names(options, List.of());
        Settings settings = variables.settings(options, names);
        List<Hold> holds = HeldPoints.ofBoxes(options.holds(), grid.blocks());
        BlockRedistributor redistributor = new BlockRedistributor(grid.blocks(), exchange, run.workers());
        List<IndexBox> boxes = redistributor.boxes();
        BlockRedistributor.Result moved = redistributor.run(
                new FileInput(grid, solution, boxes),
                RedistributeRun.way(options),
                settings,
                holds,
                run.stages().begin("Moving points", 0.9));
        RedistributeRun.report(run, RedistributeRun.method(options, true), names, moved.outcome());
        DoubleConsumer writing = run.stages().begin("Writing", 1);
        Gatherer gatherer = redistributor.gatherer(moved.part());
        try (Staging staging = new Staging()) {
            if (exchange.rank() == 0) {
                for (Path target : job.outputs().stream().distinct().toList()) {
                    write(target, staging, grid, solution, gatherer);
                }
                gatherer.done();
            } else {
                gatherer.serve();
            }
            reportRanks(boxes);
            staging.commit();
        }
        writing.accept(1);
        reportEnd(grid.blocks());
        return new JobResult(new MeshBuilder(Optional.empty()).build(), run.figures(), warnings);
    }

    private record FileInput(PartReader points, PartReader values, List<IndexBox> boxes)
            implements BlockRedistributor.Input {
        @Override
        public Portion grid() throws IOException {
            return new Portion(points.values(boxes), List.of(), PartReader.SOLUTION_WIDTH, points.blanking(boxes));
        }

        @Override
        public List<double[]> solution() throws IOException {
            return values.values(boxes);
        }

        /** A heap would rather grow than be collected, and does not know of the other ranks on its machine. */
        @Override
        public void reclaim() {
            System.gc();
        }
    }

    /** Returns the solution's file. */
    private Path checkJob() throws IOException {
        Require.that(job.task() == Job.Task.REDISTRIBUTE, "only redistribution runs on MPI");
        Require.that(
                job.redistribution().method() != Redistribution.Method.LAPLACIAN
                        && job.redistribution().method() != Redistribution.Method.PARABOLIC,
                "only the elliptic and the algebraic method run on MPI; leave out --mpi");
        Require.that(job.reading().scale() == 1, "a grid cannot be scaled on MPI");
        Path solution = job.redistribution()
                .solution()
                .filter(PartReader::isSolution)
                .orElseThrow(() ->
                        new IllegalArgumentException("--mpi needs a Plot3D solution (.q); give one with --solution"));
        Require.that(PartReader.isGrid(job.input()), "--mpi needs a Plot3D grid, and " + job.input() + " is none");
        for (Path output : exchange.rank() == 0 ? job.outputs() : List.<Path>of()) {
            Require.that(
                    Source.name(output).endsWith(".xyz") || PartReader.isSolution(output),
                    "--mpi writes only Plot3D (.xyz and .q), not " + output);
            try {
                Places.checkFile(output);
            } catch (IOException e) {
                throw Failures.of("write", output, e);
            }
        }
        return solution;
    }

    private void write(Path target, Staging staging, PartReader grid, PartReader solution, Gatherer gatherer)
            throws IOException {
        StagedOutput output = new StagedOutput(staging, job.outputs(), run.workers()::isCancelled, warnings::add);
        try {
            if (PartReader.isSolution(target)) {
                PartWriter.solution(
                        target,
                        output,
                        grid.blocks(),
                        solution.constants(),
                        (box, variable) -> gatherer.values(box, Gatherer.SOLUTION + variable));
            } else {
                PartWriter.grid(target, output, grid.blocks(), grid.isBlanked(), gatherer::values);
            }
        } catch (IOException e) {
            throw Failures.of("write", target, e);
        }
    }

    private void reportRanks(List<IndexBox> boxes) throws IOException {
        double points = boxes.stream().mapToDouble(IndexBox::count).sum();
        double[] all = exchange.gather(new double[] {points, peakBytes(), seconds()});
        List<Map<String, Object>> ranks = new ArrayList<>();
        for (int at = 0; at < all.length; at += 3) {
            ranks.add(new TreeMap<>(
                    Map.of("points", (long) all[at], "peak_bytes", (long) all[at + 1], "seconds", all[at + 2])));
        }
        Figures figures = run.figures();
        figures.put("each_rank", ranks);
        DoubleSummaryStatistics held = statistics(all, 0);
        figures.line(
                "Ranks",
                figures.put("ranks", exchange.size()) + ", with " + Figures.roughly(held.getMin()) + " to "
                        + Figures.roughly(held.getMax()) + " points and up to "
                        + Figures.roughly(statistics(all, 1).getMax() / 1e6) + " MB each");
        if (held.getMin() == 0) {
            warnings.add("The grid is too small for so many ranks, and some had nothing to do.");
        }
    }

    private static DoubleSummaryStatistics statistics(double[] triples, int place) {
        return IntStream.range(0, triples.length / 3)
                .mapToDouble(rank -> triples[3 * rank + place])
                .summaryStatistics();
    }

    private void reportEnd(List<IndexBox> blocks) {
        Figures figures = run.figures();
        List<String> outputs = job.outputs().stream().map(Path::toString).toList();
        figures.put("outputs", outputs);
        figures.line(
                "Done",
                figures.put("points", blocks.stream().mapToInt(IndexBox::count).sum()) + " points in "
                        + figures.put("seconds", seconds()) + " s"
                        + (outputs.isEmpty() ? "" : ", written to " + String.join(", ", outputs)));
    }

    private double seconds() {
        return Math.round((System.nanoTime() - start) / 1e8) / 10.0;
    }

    /** The most memory that this process has had, where Linux tells it; else the size of the heap. */
    private static double peakBytes() throws IOException {
        Path status = Path.of("/proc/self/status");
        Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+) kB")
                .matcher(Files.isReadable(status) ? Files.readString(status, StandardCharsets.ISO_8859_1) : "");
        return peak.find()
                ? 1024 * Double.parseDouble(peak.group(1))
                : Runtime.getRuntime().totalMemory();
    }
}
