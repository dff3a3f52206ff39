package org.nacre.mesher.redistribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.format.plot3d.PartReader;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.JobResult;
import org.nacre.mesher.job.Progress;
import org.nacre.mesher.job.Redistribution;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

/** Options, outputs, and input that is refused. */
class InputTest {
    private static final Block GRID = Grids.block(6, 5, 4, Vec3::new);

    @TempDir
    Path folder;

    private Job job(Block grid, Redistribution options) throws IOException {
        return Grids.job(folder, List.of(Grids.solved(grid, p -> 1, p -> Vec3.ZERO)), options);
    }

    @Test
    void theSolutionIsWrittenBesideAGridUnlessTheJobNamesIt() throws IOException {
        Job job = job(GRID, Redistribution.AUTOMATIC);
        job.withOutputs(List.of(folder.resolve("a.xyz.gz"), folder.resolve("b.mesh")))
                .run(Progress.NONE);
        job.withOutputs(List.of(folder.resolve("c.xyz"), folder.resolve("d.q"))).run(Progress.NONE);
        assertThat(folder.toFile().list())
                .containsOnly("in.bin.xyz", "in.bin.q", "a.xyz.gz", "a.q.gz", "b.mesh", "b.sol", "c.xyz", "d.q");
    }

    @Test
    void aSolutionThatPlot3dCannotHoldIsLeftOutWithAWarning() throws IOException {
        Field pressure = new Field("Pressure", Field.Place.VERTEX, 1, new double[GRID.pointCount()]);
        Mesh mesh = Mesh.of(List.of(GRID.withSolution(List.of(pressure), Map.of())), Optional.empty());
        MeshFiles.write(mesh, List.of(folder.resolve("in.cgns")), () -> false, warning -> {});
        JobResult result = Job.redistribute(folder.resolve("in.cgns"))
                .withOutputs(List.of(folder.resolve("a.xyz")))
                .run(Progress.NONE);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("'Pressure'"));
        assertThat(folder.toFile().list()).containsOnly("in.cgns", "a.xyz");
    }

    /** Across a contact surface at rest only the density jumps. */
    @ParameterizedTest
    @CsvSource({"pressure,false", "velocity,false", "mach,false", "Density,true"})
    void onlyTheChosenVariablesCount(String variable, boolean moves) throws IOException {
        Block line = Grids.block(31, 3, 1, (i, j, k) -> new Vec3(2e-9 * i, 1e-9 * j, 0));
        Block given = Grids.solved(line, p -> Grids.shock(p.x() / 2e-9 - 10), p -> Vec3.ZERO);

        Mesh moved = Grids.job(folder, List.of(given), Redistribution.AUTOMATIC.withVariables(List.of(variable)))
                .run(Progress.NONE)
                .mesh();

        assertThat(Grids.gap(moved.blocks().get(0), given) > 1e-12).isEqualTo(moves);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.q", "a.bin.q"})
    void aNanIsRefusedWithItsBlockAndIndices(String name) throws IOException {
        Block beside = Grids.block(6, 5, 4, (i, j, k) -> new Vec3(5 + i, j, k));
        List<Block> blocks = Stream.of(GRID, beside)
                .map(block -> Grids.solved(block, p -> p.equals(new Vec3(7, 3, 1)) ? Double.NaN : 1, p -> Vec3.ZERO))
                .toList();
        Path solution = folder.resolve(name);
        MeshFiles.write(Mesh.of(blocks, Optional.empty()), List.of(solution), () -> false, warning -> {});
        Job job = Grids.job(folder, blocks, Redistribution.AUTOMATIC)
                .withRedistribution(Redistribution.AUTOMATIC.withSolution(solution));
        PartReader parts = PartReader.grid(job.input()).solution(solution);

        assertThatThrownBy(() -> job.run(Progress.NONE))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll(name, "NaN", "at block 2, point (3, 4, 2)");
        assertThatThrownBy(() -> parts.values(parts.blocks()))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll(name, "NaN", "at block 2, point (3, 4, 2)");
    }

    @Test
    void aSolutionOfAnotherGridIsRefused() throws IOException {
        Path other = Files.move(
                job(Grids.block(6, 4, 5, Vec3::new), Redistribution.AUTOMATIC)
                        .redistribution()
                        .solution()
                        .orElseThrow(),
                folder.resolve("other.q"));
        Job job = job(GRID, Redistribution.AUTOMATIC).withRedistribution(Redistribution.AUTOMATIC.withSolution(other));
        String message = "block 1 has 6x4x5 points, but 6x5x4 in the grid";

        assertThatThrownBy(() -> job.run(Progress.NONE)).hasMessageContainingAll("other.q", message);
        assertThatThrownBy(() -> PartReader.grid(job.input()).solution(other))
                .hasMessageContainingAll("other.q", message);
    }

    @Test
    void aGridWithAnInvertedCellIsRefused() {
        Block folded = Grids.block(6, 5, 4, (i, j, k) -> new Vec3(i == 2 && j == 1 && k == 1 ? 3.5 : i, j, k));

        assertThatThrownBy(() -> job(folded, Redistribution.AUTOMATIC).run(Progress.NONE))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("the grid has an inverted cell at block 1, point (3, 2, 2)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            density | 2:1,1,1   | the blocks run from 1 to 1
            density | 1:1,2-6,1 | j runs from 1 to 5
            density | wall      | as in 2:17,1,1-33
            entropy | 1:1,1     | choose among density, momentum
            """)
    void whatDoesNotFitTheGridIsExplained(String variable, String hold, String message) {
        Redistribution options =
                Redistribution.AUTOMATIC.withVariables(List.of(variable)).withHolds(List.of(hold));

        assertThatThrownBy(() -> job(GRID, options).run(Progress.NONE))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }
}
