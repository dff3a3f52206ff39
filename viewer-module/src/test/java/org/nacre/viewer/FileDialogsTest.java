package org.nacre.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileDialogsTest {
    @ParameterizedTest
    @CsvSource({"wing, wing.vtu", "wing.vtu, wing.vtu", "wing.MSH, wing.MSH", "wing.v2, wing.v2.vtu"})
    void theChosenFormatIsAddedUnlessOneWasTyped(Path typed, Path expected) {
        assertThat(FileDialogs.withExtension(typed, "vtu")).isEqualTo(expected);
    }

    @Test
    void anOpenFoamMeshCountsAsReplacedUnderAnyMarker(@TempDir Path folder) throws IOException {
        assertThat(FileDialogs.replacedBy(folder.resolve("new.foam"))).isEmpty();
        Path mesh = Files.createDirectories(folder.resolve("constant/polyMesh"));
        assertThat(FileDialogs.replacedBy(folder.resolve("new.foam"))).contains(mesh);
        assertThat(FileDialogs.replacedBy(folder.resolve("new.vtu"))).isEmpty();
    }
}
