package org.nacre.mesher.layers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Workers;

class RepairTest {
    @Test
    void aTangledVertexIsBroughtBackAndNoSoundOneFarFromItMoves() {
        Mesh surface = Walls.wedge(270, 1);
        Wall wall = Wall.of(surface, IntStream.range(0, surface.faceCount()).toArray(), false);
        Rim rim = new Rim(wall, SideRules.FLOATING);
        try (Workers workers = new Workers(1, () -> false)) {
            Thickness thickness = new Thickness(wall, rim, Stacks.of(Spacing.geometric(2, 0.06, 1)));
            Schedule schedule = new Schedule(
                    wall,
                    thickness,
                    new Lean(wall, rim, new Bearings(wall, rim, workers).of(wall.points()), thickness, workers));
            LayerStep step = new LayerStep(wall, rim, schedule, workers);
            double[] base = step.advance(wall.points(), wall.points(), 0);
            Bearings bearings = step.ahead().of(base);
            step.finish();
            double[] top = step.advance(wall.points(), base, 1);
            int tangled = IntStream.range(0, wall.vertexCount())
                    .filter(v -> Vec3.at(wall.points(), 3 * v).distance(new Vec3(0, 0.5, 0)) < 1e-9)
                    .findFirst()
                    .orElseThrow();
            top[3 * tangled + 1] += 0.06;
            double[] before = top.clone();
            Layer layer = new Layer(wall, rim, 1, wall.points(), base, top, schedule);
            IntPredicate isSound = new CellJudge(layer)::isSound;
            assertThat(IntStream.range(0, wall.faceCount()).allMatch(isSound)).isFalse();

            Repair.run(layer, bearings, workers);

            assertThat(IntStream.range(0, wall.faceCount()).allMatch(isSound)).isTrue();
            assertThat(IntStream.range(0, wall.vertexCount())
                            .filter(v -> !Vec3.at(top, 3 * v).equals(Vec3.at(before, 3 * v)))
                            .map(v -> (int) Math.round(20 * wall.points()[3 * v + 1])))
                    .allMatch(row -> Math.abs(row - 10) <= 1);
        }
    }
}
