package org.nacre.mesher.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;

class StencilTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7, 8, 20})
    void aQuadraticOnARegularRingIsDifferentiatedExactly(int valence) {
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        int patch = builder.addPatch(new Patch("wall", Patch.Kind.WALL));
        builder.addVertex(Vec3.ZERO);
        for (int m = 0; m < 2 * valence; m++) {
            double radius = m % 2 == 0 ? 1 : Math.sqrt(2);
            double x = radius * Math.cos(Math.PI * m / valence);
            double y = radius * Math.sin(Math.PI * m / valence);
            builder.addVertex(new Vec3(x, y, 2 * x + 3 * y + 2.5 * x * x + 7 * x * y + 5.5 * y * y));
        }
        for (int m = 0; m < valence; m++) {
            builder.addFace(patch, 0, 0, 2 * m + 1, 2 * m + 2, (2 * m + 2) % (2 * valence) + 1);
        }
        Wall wall = Wall.of(builder.build(), IntStream.range(0, valence).toArray(), false);

        Stencil r = new Stencil(wall).at(wall.points(), 0);

        assertThat(new double[] {
                    r.xi().z(),
                    r.eta().z(),
                    r.xiXi().z(),
                    r.xiEta().z(),
                    r.etaEta().z()
                })
                .containsExactly(new double[] {2, 3, 5, 7, 11}, within(1e-12));
    }
}
