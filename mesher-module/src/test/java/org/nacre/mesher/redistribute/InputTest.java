package org.nacre.mesher.redistribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
import org.nacre.mesher.job.Progress;
import org.nacre.mesher.job.Recipes;
import org.nacre.mesher.job.Redistribution;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Mesh;

/** Options, recipes, and input that is refused. */
class InputTest {
    private static final Block GRID = Grids.block(6, 5, 4, Vec3::new);

    @TempDir
    Path folder;

    private Job job(Block grid, Redistribution options) throws IOException {
        return Grids.job(folder, List.of(Grids.solved(grid, p -> 1, p -> Vec3.ZERO)), options);
    }

    @Test
    void aRecipeKeepsEveryOption() throws IOException {
        Path real = folder.toRealPath();
        Job job = Job.redistribute(real.resolve("a.xyz"))
                .withRedistribution(new Redistribution(
                        Optional.of(real.resolve("a.q")),
                        Redistribution.Method.PARABOLIC,
                        Redistribution.Weights.MODIFIED,
                        List.of("pressure", "mach"),
                        2.5,
                        7,
                        3,
                        20,
                        List.of("1:2,3-4,5", "inlet")));

        Recipes.write(job, real.resolve("job.toml"));

        assertThat(Recipes.read(real.resolve("job.toml"))).isEqualTo(job);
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
