package org.nacre.viewer.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.job.CellQuality;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;

class SceneTest {
    private final Scene row = new Scene(Blocks.row(5, Vec3.ZERO, 1));

    @Test
    void withoutACutTheSkinIsTheBoundary() {
        Skin skin = row.skin(Look.PLAIN);
        assertThat(area(skin)).isCloseTo(22, within(1e-5));
        assertThat(skin.legend().keys()).extracting(Legend.Key::name).containsExactly("low", "high", "sides");
    }

    @ParameterizedTest
    @CsvSource({"2.4, false, 0, 2", "2.6, false, 0, 3", "2.4, true, 2, 5", "2.6, true, 3, 5", "5, false, 0, 5"})
    void aCutLeavesWholeCellsWithAClosedSkin(double position, boolean keepsAbove, int from, int to) {
        Skin skin = row.skin(cut(0, position, keepsAbove));
        DoubleSummaryStatistics x = skin.corners().stream().mapToDouble(Vec3::x).summaryStatistics();
        assertThat(x.getMin()).isCloseTo(from, within(1e-6));
        assertThat(x.getMax()).isCloseTo(to, within(1e-6));
        assertThat(area(skin)).isCloseTo(4 * (to - from) + 2, within(1e-5));
    }

    @Test
    void theLegendNamesWhatIsInSight() {
        assertThat(row.skin(cut(0, 2, false)).legend().keys())
                .extracting(Legend.Key::name)
                .containsExactly("low", "sides", "cut cells");
        assertThat(row.skin(cut(1, 0.4, false)).legend().keys()).isEmpty();
    }

    @Test
    void aHiddenPatchIsLeftOutAndTheOthersKeepTheirColours() {
        Skin skin = row.skin(Look.PLAIN.withHidden(new Parts(Set.of("low", "sides"), Set.of())));
        assertThat(area(skin)).isCloseTo(1, within(1e-6));
        assertThat(skin.legend().keys()).containsExactly(new Legend.Key("high", Palette.patch(1)));
    }

    @Test
    void theBoxOfTheWallsHoldsEveryCornerOfThemAndNoOtherPatch() {
        var airfoil = new Scene(Blocks.polygon(6));
        assertThat(airfoil.wallBox()).isEqualTo(airfoil.box());
        assertThat(row.wallBox().max()).isEqualTo(new Vec3(0, 1, 1));
    }

    @Test
    void aMeshIsFlatIfItHasNoThicknessOrThatOfOneCell() {
        assertThat(new Scene(Blocks.polygon(6)).flatAxis()).hasValue(2);
        assertThat(row.flatAxis()).hasValue(2);
        var skewed = new Scene(tetrahedron(new Vec3(1, 0.2, 0.2), new Vec3(0.3, 1, 0), new Vec3(0.3, 0.3, 1)));
        assertThat(skewed.flatAxis()).isEmpty();
    }

    @Test
    void aMeshIsMirroredAcrossThePlaneOfItsSymmetryPatch() {
        var half = new Scene(tetrahedron(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)));
        assertThat(List.of(half.isMirrored(0), half.isMirrored(1), half.isMirrored(2)))
                .containsExactly(false, false, true);
        assertThat(row.isMirrored(2)).isFalse();
    }

    @Test
    void theFewCellsOfABandGetDotsAndManyDoNot() {
        var many = new Scene(Blocks.row(600, Vec3.ZERO, 1));
        var measure = CellQuality.measures(many.mesh()).get(0);
        assertThat(row.skin(Look.PLAIN.withBand(Band.worst(measure, 5))).dots())
                .map(Vec3::x)
                .containsExactly(0.5, 1.5, 2.5, 3.5, 4.5);
        assertThat(row.skin(Look.PLAIN).dots()).isEmpty();
        assertThat(many.skin(Look.PLAIN.withBand(Band.worst(measure, 600))).dots())
                .isEmpty();
    }

    @Test
    void aSurfaceIsCutByWholeFaces() {
        var hexagon = new Scene(Blocks.polygon(6));
        assertThat(area(hexagon.skin(cut(0, 0.1, false)))).isCloseTo(1.5 * Math.sqrt(3), within(1e-6));
        assertThat(hexagon.skin(cut(0, -0.1, false)).corners()).isEmpty();
    }

    @Test
    void aPolyhedronIsCutLikeAnyCell() {
        var mesh = new MeshBuilder(Optional.empty());
        List.of(Vec3.ZERO, new Vec3(4, 0, 0), new Vec3(0, 4, 0), new Vec3(0, 0, 4))
                .forEach(mesh::addVertex);
        int[][] faces = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}};
        mesh.addPolyhedron(faces);
        for (int[] face : faces) {
            mesh.addFace(mesh.addPatch(new Patch("wall", Patch.Kind.WALL)), 0, face);
        }
        var scene = new Scene(mesh.build());
        assertThat(scene.skin(cut(2, 1.01, false)).corners()).hasSize(12);
        assertThat(scene.skin(cut(2, 0.99, false)).corners()).isEmpty();
    }

    @Test
    void aSkinOfManyBlocksLosesNoTriangle() {
        int cubes = Corners.BLOCK / 10;
        Skin skin = new Scene(Blocks.row(cubes, Vec3.ZERO, 1)).skin(Look.PLAIN);
        assertThat(skin.triangles().blocks()).hasSize(3);
        assertThat(area(skin)).isCloseTo(4 * cubes + 2, within(0.01));
    }

    @Test
    void pickingFindsTheNearestPointOrNone() {
        Skin skin = row.skin(Look.PLAIN);
        Camera alongX = Camera.from(new Vec3(1, 0, 0), new Vec3(0, 0, 1));
        assertThat(skin.pick(alongX, 0.25, 0.5).orElseThrow().point().distance(new Vec3(5, 0.25, 0.5)))
                .isLessThan(1e-6);
        assertThat(skin.pick(alongX, 1.25, 0.5)).isEmpty();
    }

    private static Look cut(int axis, double position, boolean keepsAbove) {
        return Look.PLAIN.withCut(new Cut(axis, position, keepsAbove));
    }

    private static double area(Skin skin) {
        List<Vec3> corners = skin.corners();
        double sum = 0;
        for (int i = 0; i < corners.size(); i += 3) {
            Vec3 first = corners.get(i);
            sum += corners.get(i + 1)
                            .minus(first)
                            .cross(corners.get(i + 2).minus(first))
                            .length()
                    / 2;
        }
        return sum;
    }

    /** One with a corner at the origin, whose face through the next two is a symmetry patch. */
    private static Mesh tetrahedron(Vec3... corners) {
        var mesh = new MeshBuilder(Optional.empty());
        mesh.addVertex(Vec3.ZERO);
        List.of(corners).forEach(mesh::addVertex);
        mesh.addCell(CellType.TETRAHEDRON, 0, 1, 2, 3);
        mesh.addFace(mesh.addPatch(new Patch("mirror", Patch.Kind.SYMMETRY)), 0, 0, 2, 1);
        return mesh.build();
    }
}
