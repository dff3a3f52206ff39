package org.nacre.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.Sizes;

class SettingsTest {
    @Test
    void blankMeansAutomatic() {
        assertThat(Settings.parse(true, Optional.empty(), Layers.Side.OUT, Map.of(Field.SIZE, " ")))
                .isEqualTo(new Settings(true, ReadOptions.DEFAULTS, Sizes.AUTOMATIC, Layers.AUTOMATIC, Map.of()));
    }

    @Test
    void eachFieldReachesItsOption() {
        Map<Field, String> texts = Map.of(
                Field.SIZE, " 20 ",
                Field.MIN_SIZE, ".5",
                Field.CURVATURE, "36",
                Field.GRADATION, "1.3",
                Field.LAYERS, "15",
                Field.FIRST_HEIGHT, "5e-2",
                Field.GROWTH, "1.1");
        Settings settings = Settings.parse(true, Optional.of(LengthUnit.METRE), Layers.Side.IN, texts);
        assertThat(settings.problems()).isEmpty();
        assertThat(settings.reading().unit()).contains(LengthUnit.METRE);
        assertThat(settings.sizes())
                .isEqualTo(Sizes.AUTOMATIC
                        .withSize(20)
                        .withMinSize(0.5)
                        .withCurvature(36)
                        .withGradation(1.3));
        assertThat(settings.layers())
                .isEqualTo(Layers.AUTOMATIC
                        .withCount(15)
                        .withFirstHeight(0.05)
                        .withGrowth(1.1)
                        .withSide(Layers.Side.IN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SIZE | 0,5 | no comma",
                "SIZE | 2 mm | or unit",
                "SIZE | 2d | write a number",
                "SIZE | NaN | write a number",
                "SIZE | -1 | size",
                "SIZE | 1e999 | size",
                "LAYERS | 2.5 | whole number",
                "LAYERS | 99999999999 | whole number",
                "LAYERS | -3 | layers",
                "FIRST_HEIGHT | 0 | first height"
            })
    void aBadValueIsExplainedAtItsField(Field field, String text, String explanation) {
        Settings settings = Settings.parse(true, Optional.empty(), Layers.Side.OUT, Map.of(field, text));
        assertThat(settings.problems()).containsOnlyKeys(field);
        assertThat(settings.problems().get(field)).contains(explanation);
    }
}
