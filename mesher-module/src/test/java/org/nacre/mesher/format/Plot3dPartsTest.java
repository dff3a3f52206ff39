package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.mesher.format.plot3d.PartReader;
import org.nacre.mesher.numerics.IndexBox;

class Plot3dPartsTest {
    @TempDir
    Path folder;

    static IntStream layouts() {
        return IntStream.range(0, 72);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aBoxOfTheLastBlockIsReadInEveryLayout(int bits) throws IOException {
        Plot3dSample sample = new Plot3dSample(bits);
        int k = sample.dimension - 2;
        List<IndexBox> boxes = List.of(new IndexBox(sample.blocks - 1, 1, 2, k, 2, 1, 1));

        PartReader reader = PartReader.grid(Files.write(folder.resolve("a.xyz"), sample.bytes()));

        double x = 9.25 + 12 * k;
        assertThat(reader.blocks()).hasSize(sample.blocks).startsWith(IndexBox.whole(0, 4, 3, k + 1));
        assertThat(reader.values(boxes).get(0))
                .containsExactly(x, 100 + x, k * (200 + x), x + 1, 101 + x, k * (201 + x));
        assertThat(reader.blanking(boxes).stream()
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .isEqualTo(sample.blanked ? new double[] {1, 0} : new double[0]);
    }

    @Test
    void aFlatSolutionGetsAThirdMomentumOfZero() throws IOException {
        Path grid = Files.writeString(folder.resolve("a.xyz"), "2 2\n0 1 0 1\n0 0 1 1.5\n");
        Path solution = Files.writeString(folder.resolve("a.q"), "2 2\n0.8 2 1e6 0\n4*1.5 4*2.5 4*3.5 1 2 3 4.5\n");

        PartReader reader = PartReader.grid(grid).solution(solution);

        assertThat(reader.constants()).containsExactly(List.of(0.8, 2.0, 1e6, 0.0));
        assertThat(reader.values(List.of(new IndexBox(0, 1, 1, 0, 1, 1, 1))).get(0))
                .containsExactly(1.5, 2.5, 3.5, 0, 4.5);
    }
}
