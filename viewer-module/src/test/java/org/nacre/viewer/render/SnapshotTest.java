package org.nacre.viewer.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;

/** Draws with OpenGL, so it needs a display: run it under {@code xvfb-run} where there is none. */
class SnapshotTest {
    private static final int SIZE = 400;
    private static final Vec3 X = new Vec3(1, 0, 0);
    private static final Vec3 Y = new Vec3(0, 1, 0);
    private static final Vec3 Z = new Vec3(0, 0, 1);

    /** Sees the end of a row of unit cubes in the pixels from 200 to 300 across, and from 100 to 200 down. */
    private static final Camera END = new Camera(Vec3.ZERO, Y, Z, 0.01);

    private final Scene row = new Scene(Blocks.row(3, Vec3.ZERO, 1));

    @Test
    void theNearestPatchCoversExactlyItsPixels() throws IOException {
        BufferedImage image = Snapshot.take(row.skin(Look.PLAIN), END, SIZE, SIZE);
        assertShadeOf(pixel(image, 250, 150), Palette.patch(1));
        for (int y = 90; y < 300; y++) {
            for (int x = 150; x < SIZE; x++) {
                boolean inside = x >= 200 && x < 300 && y >= 100 && y < 200;
                assertThat(pixel(image, x, y).equals(Palette.BACKGROUND)).isEqualTo(!inside);
            }
        }
    }

    @Test
    void hidingAPatchShowsTheBackOfTheOneBehindIt() throws IOException {
        Skin skin = row.skin(Look.PLAIN.withHidden(new Parts(Set.of("high"), Set.of())));
        assertShadeOf(pixel(Snapshot.take(skin, END, SIZE, SIZE), 250, 150), Palette.patch(0));
    }

    @Test
    void aCutHasItsOwnColourAndALineInTheLegend() throws IOException {
        Skin skin = row.skin(Look.PLAIN.withCut(new Cut(0, 2, false)));
        BufferedImage image = Snapshot.take(skin, END, SIZE, SIZE);
        assertShadeOf(pixel(image, 250, 150), Palette.CUT);
        assertThat(IntStream.of(40, 60, 80).mapToObj(y -> pixel(image, 20, y)))
                .containsExactly(Palette.patch(0), Palette.patch(2), Palette.CUT);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 8})
    void everySideOfAFaceIsDrawnAndNoDiagonal(int corners) throws IOException {
        var camera = new Camera(Vec3.ZERO, X, Y, 0.01);
        BufferedImage image = Snapshot.take(new Scene(Blocks.polygon(corners)).skin(Look.PLAIN), camera, SIZE, SIZE);
        Color face = pixel(image, 200, 200);
        double apothem = 100 * Math.cos(Math.PI / corners);
        for (int side = 0; side < corners; side++) {
            double angle = Math.PI * (2 * side + 1) / corners;
            int x = (int) (200 + apothem * Math.cos(angle));
            int y = (int) (200 - apothem * Math.sin(angle));
            int darkest = IntStream.range(0, 25)
                    .map(i -> pixel(image, x - 2 + i % 5, y - 2 + i / 5).getBlue())
                    .min()
                    .orElseThrow();
            assertThat(darkest).as("side %d", side).isLessThan(face.getBlue() * 9 / 10);
        }
        for (int y = 0; y < SIZE; y++) {
            for (int x = 0; x < SIZE; x++) {
                if (Math.hypot(x - 200, y - 200) < apothem - 3) {
                    assertThat(pixel(image, x, y)).isEqualTo(face);
                }
            }
        }
    }

    @Test
    void aPixelThatIsHalfCoveredIsBlended() throws IOException {
        Skin skin = row.skin(Look.PLAIN);
        BufferedImage image = Snapshot.take(skin, END.panned(0.5, 0), SIZE, SIZE);
        // Unblended, it would be the background, or an edge darker than the face. The face has no blue.
        assertThat(pixel(image, 200, 150).getBlue()).isCloseTo(Palette.BACKGROUND.getBlue() / 2, within(10));
    }

    @Test
    void aSmallPartFarFromTheOriginLooksTheSame() throws IOException {
        assertThat(picture(new Vec3(0x1p20, -0x1p20, 0x1p20), 0x1p-10)).isEqualTo(picture(Vec3.ZERO, 1));
    }

    @Test
    void aLayerOfAHundredThousandthInADomainOfAHundredIsDrawnWhereItIs() throws IOException {
        var scene = new Scene(Blocks.row(Vec3.ZERO, 100, 0, 1e-7, 2e-7, 1));
        Skin skin = scene.skin(Look.PLAIN.withCut(new Cut(0, 1e-5, false)));
        var beside = new Camera(new Vec3(0, 100, 100), X, Y, 1e-7);
        for (int shift = 0; shift < 4; shift++) {
            BufferedImage image = Snapshot.take(skin, beside.panned(shift, 0), SIZE, SIZE);
            for (int x = 150; x < SIZE; x++) {
                assertThat(pixel(image, x, 250).equals(Palette.BACKGROUND))
                        .as("column %d", x)
                        .isEqualTo(x < 200 + shift || x >= 300 + shift);
            }
        }
    }

    @Test
    void theTwoSidesOfSuchALayerDoNotFightForDepth() throws IOException {
        Skin skin = new Scene(Blocks.row(Vec3.ZERO, 100, 0, 1e-8, 1))
                .skin(Look.PLAIN.withCut(new Cut(0, 1, false)).withEdges(false));
        for (int side : new int[] {1, -1}) {
            Camera camera = Camera.from(X.times(side)).centredOn(new Vec3(70, 30, 60), 0.4, SIZE);
            BufferedImage image = Snapshot.take(skin, camera, SIZE, SIZE);
            for (int i = 100; i < SIZE; i++) {
                assertShadeOf(pixel(image, i, i), side > 0 ? Palette.CUT : Palette.patch(0));
            }
        }
    }

    private static int[] picture(Vec3 corner, double size) throws IOException {
        Skin skin = new Scene(Blocks.row(3, corner, size)).skin(Look.PLAIN);
        var camera = new Camera(corner, Camera.ISOMETRIC.right(), Camera.ISOMETRIC.up(), size / 70);
        return Snapshot.take(skin, camera, SIZE, SIZE).getRGB(0, 0, SIZE, SIZE, null, 0, SIZE);
    }

    private static Color pixel(BufferedImage image, int x, int y) {
        return new Color(image.getRGB(x, y));
    }

    private static void assertShadeOf(Color actual, Color paint) {
        double light = (double) actual.getGreen() / paint.getGreen();
        assertThat(light).isBetween(0.85, 1.0);
        assertThat((double) actual.getRed()).isCloseTo(light * paint.getRed(), within(2.0));
        assertThat((double) actual.getBlue()).isCloseTo(light * paint.getBlue(), within(2.0));
    }
}
