package org.nacre.cad.occt;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class KernelProcessTest {
    @Test
    void aCrashAndAMissingLibraryAreToldApart() {
        assertThatThrownBy(() -> KernelProcess.interpret(134, new byte[0])).hasMessageContaining("crashed");
        byte[] reason = ("/x/" + KernelMain.LIBRARY + ": libTKSTEP.so.7: not found").getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> KernelProcess.interpret(KernelMain.NOT_LOADED, reason))
                .hasMessageContainingAll("(libTKSTEP.so.7: not found)", "apt-get install");
    }
}
