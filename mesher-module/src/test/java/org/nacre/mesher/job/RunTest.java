package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.SampleMeshes;
import org.nacre.mesher.numerics.Workers;

class RunTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "5, 0", "20, 1"})
    void cellsThatAreShearedBeyond85DegreesDrawAWarning(double shear, int count) {
        Mesh cube = SampleMeshes.block(2);
        Mesh sheared = cube.withCoordinates(IntStream.range(0, 3 * cube.vertexCount())
                .mapToDouble(i -> cube.coordinate(i / 3, i % 3) + (i % 3 == 0 ? shear * cube.coordinate(i / 3, 2) : 0))
                .toArray());
        List<String> warnings = new ArrayList<>();

        try (Workers workers = new Workers(1, () -> false)) {
            new Run(Job.mesh(Path.of("part.step")), workers, new Stages(Progress.NONE), new Figures(), warnings::add)
                    .checked(sheared);
        }

        // The tangent of 87.14 degrees is 20.
        assertThat(warnings)
                .filteredOn(text -> text.startsWith("Non-orthogonality"))
                .hasSize(count)
                .allMatch(text -> text.contains("reaches 87.14 at ("));
    }
}
