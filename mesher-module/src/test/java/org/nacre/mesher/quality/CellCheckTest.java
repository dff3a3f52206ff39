package org.nacre.mesher.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.mesh.SampleMeshes;
import org.nacre.mesher.numerics.Workers;

class CellCheckTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyShapeOfCellHasItsExactVolume(boolean polyhedron) {
        CellCheck check = check(SampleMeshes.house(Optional.empty(), polyhedron));

        assertThat(check.volume()).isCloseTo(2, within(1e-14));
        assertThat(check.leastVolume()).isCloseTo(1.0 / 6, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"inside out, -1, -1", "flat, 0, 0", "one corner through the base, 1, -0.01", "not a number, 1, NaN"})
    void anInvalidPrismIsRefusedWithItsCadFace(String name, double height, double cornerHeight) {
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        double[] xyz = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, height, 1, 0, height, 0, 1, cornerHeight};
        IntStream.range(0, 6).forEach(v -> builder.addVertex(Vec3.at(xyz, 3 * v)));
        builder.addCell(CellType.PRISM, 0, 1, 2, 3, 4, 5);
        builder.addFace(builder.addPatch(SampleMeshes.WALL), 17, 0, 2, 1);

        assertThatThrownBy(() -> check(builder.build()))
                .as(name)
                .isInstanceOf(MeshingException.class)
                .hasMessageContaining("One cell is invalid at (")
                .hasMessageContaining("CAD face 17");
    }

    @Test
    void aShearedCubeHasTheSineOfItsAngleAsScaledJacobian() {
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        double[] xyz = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};
        IntStream.range(0, 8)
                .forEach(v -> builder.addVertex(Vec3.at(xyz, 3 * (v % 4)).plus(v / 4, new Vec3(3, 0, 4))));
        builder.addCell(CellType.HEXAHEDRON, 0, 1, 2, 3, 4, 5, 6, 7);

        Histogram.Spot worst = check(builder.build()).scaledJacobian().worst().get(0);

        assertThat(worst.value()).isCloseTo(0.8, within(1e-14));
        assertThat(worst.place().distance(new Vec3(2, 0.5, 2))).isLessThan(1e-14);
    }

    private static CellCheck check(Mesh mesh) {
        try (Workers workers = new Workers(1, () -> false)) {
            CellCheck check = CellCheck.of(mesh, workers);
            check.requireValid();
            return check;
        }
    }
}
