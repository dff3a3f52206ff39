package org.nacre.viewer.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.job.CellQuality;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;

class LookTest {
    /** Blocks of the lengths 1, 1, 20 and 5, on a wall at x = 0. */
    private final Mesh mesh = Blocks.row(Vec3.ZERO, 1, 0, 1, 2, 22, 27);

    private final Scene scene = new Scene(mesh);

    @Test
    void layersAreCountedFromTheWall() {
        assertThat(scene.layers()).containsExactly(1, 2, 3, 4);
        assertThat(legend(scene, "layer")).containsExactly("4", "3", "2", "1");
    }

    @Test
    void aCellHasItsOwnQualityOrThatOfItsWorstFace() {
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(scene.quality(measure("aspect_ratio")))
                        .toArray())
                .containsExactly(new double[] {1, 1, 20, 5}, within(1e-5));
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(scene.quality(measure("volume_ratio")))
                        .toArray())
                .containsExactly(new double[] {1, 0.05, 0.05, 0.25}, within(1e-6));
        assertThat(legend(scene, "aspect_ratio")).containsExactly("up to 3", "3 to 10", "10 to 100");
        assertThat(legend(scene, "type")).containsExactly("hexahedron");
    }

    @Test
    void aBandShowsItsCellsWholeInsideTheOutline() {
        CellQuality.Measure aspect = measure("aspect_ratio");
        assertThat(scene.cellsOf(Band.worst(aspect, 2))).containsExactly(2, 3);
        assertThat(Band.bins(aspect).stream().map(scene::count)).containsExactly(2, 1, 1, 0, 0, 0);
        Skin skin = scene.skin(Look.PLAIN.withBand(Band.worst(aspect, 1)));
        assertThat(skin.corners()).hasSize(36).allMatch(corner -> corner.x() > 1.99 && corner.x() < 22.01);
        assertThat(skin.lines()).isNotEmpty().allMatch(end -> end.x() < 0.01 || end.x() > 26.99);
    }

    @Test
    void aFieldIsColouredOverItsRangeAndAVectorByItsMagnitude() {
        var withFields = new Scene(mesh.withFields(List.of(
                new Field("layer", Field.Place.CELL, 1, new double[] {-2, 0, 1, 2}),
                new Field("U", Field.Place.CELL, 2, new double[] {0, 0, 0, 1, 1, 0, 4.8, 6.4}))));
        assertThat(legend(withFields, "field:layer")).containsExactly("2", "1", "0", "-1", "-2");
        assertThat(legend(withFields, "U")).containsExactly("8", "6", "4", "2", "0");
    }

    @Test
    void theColourMapGrowsLighterAllTheWay() {
        assertThat(IntStream.rangeClosed(0, 20)
                        .mapToObj(i -> luma(Palette.ramp(i / 20.0)))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aClickFindsTheBoundaryFaceAndNoneOnACut() {
        Camera alongX = Camera.from(new Vec3(1, 0, 0));
        assertThat(scene.skin(Look.PLAIN).pick(alongX, 0.3, 0.6).map(Skin.Hit::face))
                .isEqualTo(Optional.of(1));
        assertThat(scene.skin(Look.PLAIN.withCut(new Cut(0, 2, false)))
                        .pick(alongX, 0.3, 0.6)
                        .map(Skin.Hit::face))
                .isEqualTo(Optional.of(-1));
        assertThat(scene.points(new Parts(Set.of("high"), Set.of()))).hasSize(4).allMatch(point -> point.x() == 27);
    }

    private static double luma(Color colour) {
        return 0.2126 * colour.getRed() + 0.7152 * colour.getGreen() + 0.0722 * colour.getBlue();
    }

    private CellQuality.Measure measure(String key) {
        return CellQuality.measures(mesh).stream()
                .filter(m -> m.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> legend(Scene scene, String colour) {
        return scene.skin(Look.PLAIN.withColour(colour)).legend().keys().stream()
                .map(Legend.Key::name)
                .toList();
    }
}
