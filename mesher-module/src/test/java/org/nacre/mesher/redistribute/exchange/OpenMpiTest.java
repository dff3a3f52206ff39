package org.nacre.mesher.redistribute.exchange;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class OpenMpiTest {
    @Test
    void aBuildWithoutTheBindingSaysWhatToInstall() {
        assertThatThrownBy(() -> OpenMpi.load("absent.so"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("apt-get install openmpi-bin libopenmpi-dev");
    }
}
