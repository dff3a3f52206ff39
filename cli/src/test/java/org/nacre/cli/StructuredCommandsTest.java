package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.Block;

class StructuredCommandsTest {
    private final StringWriter said = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void marchWritesAFlatCGridAndItsRecipeRepeatsIt() throws IOException {
        Path grid = folder.resolve("c.xyz");
        Path recipe = folder.resolve("c.toml");
        assertThat(run(
                        "march ../examples/structured/naca0012.dat --topology c --points 41 --span 0 --layers"
                                + " 12 --distance 3",
                        "-o",
                        grid.toString(),
                        "--save-recipe",
                        recipe.toString()))
                .isZero();
        Block block = MeshFiles.read(grid).blocks().get(0);
        assertThat(block.nj()).isEqualTo(13);
        assertThat(block.point(0).distance(new Vec3(4, 0, 0))).isLessThan(1e-9);
        byte[] first = Files.readAllBytes(grid);
        Files.delete(grid);
        assertThat(run("run", recipe.toString())).isZero();
        assertThat(grid).hasBinaryContent(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grid a.step --points 65                                    | like 65x33
            grid a.step --corner 0,0,0                                 | four corners
            grid a.step --cluster k=1                                  | jmin=0.001
            grid ../examples/structured/bump.xyz                       | needs a CAD file
            march ../examples/structured/bump.xyz --boundary imin=wall | jmin=constrained
            march ../examples/structured/bump.xyz --symmetry z=0       | no open edge
            march ../examples/structured/bump.xyz --topology c         | .dat file
            march ../examples/structured/bump.xyz --adapt-lines        | needs a structured grid
            march ../examples/structured/bump.xyz --isotropic          | Unknown option
            """)
    void aMistakeIsExplainedAndNothingIsWritten(String command, String message) {
        assertThat(run(command, "-o", folder.resolve("a.xyz").toString())).isEqualTo(2);
        assertThat(said.toString()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    private int run(String words, String... files) {
        return Nacre.commandLine()
                .setOut(new PrintWriter(said, true))
                .setErr(new PrintWriter(said, true))
                .execute(Stream.concat(Stream.of(words.split(" ")), Stream.of(files))
                        .toArray(String[]::new));
    }
}
