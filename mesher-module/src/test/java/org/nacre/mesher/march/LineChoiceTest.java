package org.nacre.mesher.march;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nacre.mesher.march.Surfaces.block;
import static org.nacre.mesher.march.Surfaces.march;
import static org.nacre.mesher.march.Surfaces.sound;
import static org.nacre.mesher.march.Surfaces.steps;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

class LineChoiceTest {
    @ParameterizedTest
    @CsvSource({"7, 1.6, 0 2 4 6", "6, 1.6, 0 1.5 3.5 5", "7, 1.4, 0 1 2 3 4 5 6"})
    void slenderLinesGoByThePapersRulesForOddAndEvenRuns(int points, double height, String left) {
        Block plate = block(points, 3, at -> new Vec3((points - 1) * at.x(), 10 * at.y(), 0));
        Marched marched =
                march(List.of(plate), Plan.of(Steps.of(height, height)).withAdaptedLines(true));
        Block front = marched.front().get(0);
        assertThat(front.nj()).isEqualTo(3);
        assertThat(IntStream.range(0, front.ni())
                        .mapToDouble(i -> front.point(i).x())
                        .toArray())
                .containsExactly(
                        Stream.of(left.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-12));
        assertThat(Integrity.assertSound(sound(marched))).isCloseTo((points - 1) * 20 * height, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"30, 60", "33, 33"})
    void linesAreInsertedWhereCellsOpenByMoreThanAFifth(int cells, int after) {
        Plan plan = Plan.of(Steps.of(0.03, 0.04))
                .withPlanes(List.of(new AxisPlane(2, 0), new AxisPlane(2, 1)))
                .withAdaptedLines(true);
        Marched marched = march(List.of(Surfaces.cylinder(cells + 1, 0, 360, 0)), plan);
        assertThat(marched.front().get(0).ni()).isEqualTo(after + 1);
        sound(marched);
    }

    @Test
    void linesChangeThroughAllTheBlocksOfABoxAndMostCellsStayHexahedra() {
        List<Block> box = Surfaces.cube(11, at -> new Vec3(at.x(), at.y() / 2, at.z() / 4));
        Marched marched = march(
                box,
                Plan.of(steps(36, 1e-4, 1.27))
                        .withFacing(Plan.Facing.OUT)
                        .withSpreading(1)
                        .withAdaptedLines(true));
        Mesh mesh = sound(marched);
        assertThat(mesh.patches()).extracting(Patch::name).containsExactlyInAnyOrder("wall", "farfield");
        assertThat(Surfaces.count(mesh, CellType.POLYHEDRON)).isPositive().isLessThan(mesh.cellCount() / 10);
        assertThat(IntStream.range(0, mesh.cellCount())
                        .map(mesh::cellFaceCount)
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(17);
    }

    @Test
    void linesChangeRoundAPole() {
        Block body = block(
                41,
                31,
                at -> new Vec3(
                        Math.sin(Math.PI * at.y()) * Math.cos(2 * Math.PI * at.x()),
                        Math.sin(Math.PI * at.y()) * Math.sin(2 * Math.PI * at.x()),
                        2 * Math.cos(Math.PI * at.y())));
        Mesh mesh = sound(march(
                List.of(body),
                Plan.of(steps(8, 0.02, 1.8))
                        .withFacing(Plan.Facing.OUT)
                        .withSpreading(1)
                        .withAdaptedLines(true)));
        assertThat(Surfaces.count(mesh, CellType.POLYHEDRON)).isPositive();
    }
}
