package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/** The ranks are real ones on this machine, which speak through shared memory and the loopback interface only. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RedistributeCommandTest {
    private static final String MPIRUN =
            "mpirun --quiet --allow-run-as-root --oversubscribe --bind-to none --timeout 500"
                    + " --mca pml ob1 --mca btl self,vader --mca btl_vader_single_copy_mechanism none"
                    + " --mca oob_tcp_if_include lo --mca plm isolated --mca mpi_yield_when_idle 1";

    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    /** A quarter of a pipe's wall in two blocks, of which the second is turned, and a shock through both. */
    @BeforeEach
    void writeCase() throws IOException {
        List<Block> blocks = List.of(block(17, 15, 13, false), block(13, 15, 21, true));
        List<Path> files = List.of(folder.resolve("in.xyz"), folder.resolve("in.q"), folder.resolve("in.bin.q"));
        MeshFiles.write(Mesh.of(blocks, Optional.empty()), files, () -> false, warning -> {});
    }

    private static Block block(int ni, int nj, int nk, boolean turned) {
        int count = ni * nj * nk;
        double[] xyz = new double[3 * count];
        double[] density = new double[count];
        for (int p = 0; p < count; p++) {
            int k = p / (ni * nj);
            double angle = 0.04 * (turned ? 36 - k : p % ni);
            double radius = 1 + 0.02 * (Math.pow(1.25, p / ni % nj) - 1);
            Vec3 point = new Vec3(radius * Math.sin(angle), radius * Math.cos(angle), 0.05 * (turned ? p % ni : k));
            point.store(xyz, 3 * p);
            density[p] = 1.5 + 0.5 * Math.tanh(15 * (point.x() - 0.5 * point.y() - 0.4 * point.z() - 0.3));
        }
        List<Field> fields = List.of(
                new Field("Density", Field.Place.VERTEX, 1, density),
                new Field("Momentum", Field.Place.VERTEX, 3, xyz),
                new Field("EnergyStagnationDensity", Field.Place.VERTEX, 1, density));
        return new Block("block", ni, nj, nk, xyz).withSolution(fields, Map.of("Mach", 2.0));
    }

    private List<String> arguments(String line) {
        return Stream.of(line.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toList();
    }

    private int onThreads(String line) {
        return Nacre.commandLine()
                .setOut(new PrintWriter(new StringWriter()))
                .setErr(new PrintWriter(err))
                .execute(arguments(line).toArray(String[]::new));
    }

    /** Starts a rank for each line of options. */
    private Process onRanks(List<String> lines) throws IOException {
        List<String> command = new ArrayList<>(List.of(MPIRUN.split(" ")));
        for (String line : lines) {
            command.addAll(List.of(
                    "-n",
                    "1",
                    Path.of(System.getProperty("java.home"), "bin", "java").toString()));
            command.addAll(List.of("-Xmx128m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), Nacre.class.getName()));
            command.addAll(arguments("redistribute --mpi " + line));
            command.add(":");
        }
        return new ProcessBuilder(command.subList(0, command.size() - 1))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    @ParameterizedTest
    @CsvSource({"1,--method elliptic", "2,--method algebraic --weights modified", "4,--strength 6 --smoothing 0"})
    void ranksWriteTheBytesThatThreadsDo(int ranks, String options) throws IOException, InterruptedException {
        String job = "in.xyz --solution in.bin.q " + options;
        assertThat(onThreads("redistribute " + job + " -o threads.xyz"))
                .as(err.toString())
                .isZero();

        int status = onRanks(Collections.nCopies(ranks, job + " -o ranks.xyz")).waitFor();

        assertThat(status).as(log()).isZero();
        assertThat(log()).containsOnlyOnce("Ranks    " + ranks + ",");
        assertThat(Files.mismatch(folder.resolve("threads.xyz"), folder.resolve("in.xyz")))
                .isNotNegative();
        assertThat(folder.resolve("ranks.xyz")).hasSameBinaryContentAs(folder.resolve("threads.xyz"));
        assertThat(folder.resolve("ranks.q")).hasSameBinaryContentAs(folder.resolve("threads.q"));
    }

    @Test
    void whenOneRankFindsANanAllStopWithOneMessage() throws IOException, InterruptedException {
        String text = Files.readString(folder.resolve("in.q")).strip();
        Files.writeString(folder.resolve("in.q"), text.replaceFirst("\\S+$", "NaN"));
        Path earlier = Files.writeString(folder.resolve("out.xyz"), "earlier");

        int status = onRanks(Collections.nCopies(3, "in.xyz --solution in.q -o out.xyz"))
                .waitFor();

        assertThat(status).as(log()).isEqualTo(2);
        assertThat(log()).containsOnlyOnce("nacre:").contains("rank 2", "block 2, point (13, 15, 21)");
        assertThat(earlier).hasContent("earlier");
        assertThat(folder.resolve("out.q")).doesNotExist();
    }

    @Test
    void whenOneRankIsKilledNoneIsLeft() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe.q");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Path earlier = Files.writeString(folder.resolve("out.xyz"), "earlier");
        Process mpirun = onRanks(List.of("in.xyz --solution in.q -o out.xyz", "in.xyz --solution pipe.q -o out.xyz"));

        // Opening returns once the second rank has joined the first and waits for its solution.
        OutputStream waitedFor = Files.newOutputStream(pipe);
        List<ProcessHandle> ranks = mpirun.children().sorted().toList();
        ranks.get(1).destroyForcibly();
        int status = mpirun.waitFor();
        waitedFor.close();

        assertThat(status).isNotZero();
        assertThat(ranks).hasSize(2).allSatisfy(rank -> rank.onExit().get(1, TimeUnit.MINUTES));
        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void aRecipeRepeatsTheRunWithItsSolution() throws IOException {
        assertThat(onThreads("redistribute in.xyz --solution in.q --strength 1 -o a.bin.xyz.gz --save-recipe a.toml"))
                .as(err.toString())
                .isZero();
        Path first = Files.move(folder.resolve("a.bin.q.gz"), folder.resolve("first"));

        assertThat(onThreads("run a.toml")).isZero();

        assertThat(folder.resolve("a.bin.q.gz")).hasSameBinaryContentAs(first);
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void theGivenSolutionIsNotReplacedUnasked() throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve("in.bin.q"));

        assertThat(onThreads("redistribute in.xyz --solution in.bin.q -o in.bin.xyz"))
                .isEqualTo(2);

        assertThat(err.toString()).contains("would replace");
        assertThat(folder.resolve("in.bin.q")).hasBinaryContent(before);
    }
}
