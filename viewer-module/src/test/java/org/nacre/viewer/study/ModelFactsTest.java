package org.nacre.viewer.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;

class ModelFactsTest {
    private static final Box BOX = new Box(new Vec3(-200, 0, 1), new Vec3(1000, 12.3456, 1));

    @Test
    void theExtentFollowsTheChosenUnit() {
        var facts = new ModelFacts(Optional.of(LengthUnit.MILLIMETRE), BOX, "");
        assertThat(facts.extent(Optional.empty())).isEqualTo("1200 × 12.35 × 0 mm");
        assertThat(facts.extent(Optional.of(LengthUnit.METRE))).isEqualTo("1.2 × 0.01235 × 0 m");
    }

    @Test
    void aFileWithNoUnitIsTakenToBeInTheChosenOne() {
        var facts = new ModelFacts(Optional.empty(), BOX, "");
        assertThat(facts.extent(Optional.empty())).isEqualTo("1200 × 12.35 × 0");
        assertThat(facts.extent(Optional.of(LengthUnit.METRE))).isEqualTo("1200 × 12.35 × 0 m");
    }
}
