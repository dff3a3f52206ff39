package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.viewer.render.Palette;

class RenderCommandTest {
    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();
    private Path mesh;
    private Path picture;

    /** Two unit squares side by side along x, in the plane z = 0. */
    @BeforeEach
    void writeMesh() throws IOException {
        picture = folder.resolve("new folder/picture.png");
        mesh = Files.writeString(
                folder.resolve("plate.obj"),
                "v 0 0 0\nv 1 0 0\nv 2 0 0\nv 0 1 0\nv 1 1 0\nv 2 1 0\ng left\nf 1 2 5 4\ng right\nf 2 3 6 5\n");
    }

    @Test
    void theCentreAndTheWidthPlaceTheMeshAndTheCutTakesItsNearSide() throws IOException {
        assertThat(render("--view z --centre 0,0,0 --width 4 --pixels 400x300 --cut x=1"))
                .as(err.toString())
                .isZero();
        BufferedImage image = ImageIO.read(picture.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(400, 300);
        assertThat(List.of(image.getRGB(202, 52), image.getRGB(298, 148))).doesNotContain(Palette.BACKGROUND.getRGB());
        assertThat(List.of(image.getRGB(198, 100), image.getRGB(302, 100), image.getRGB(250, 152)))
                .containsOnly(Palette.BACKGROUND.getRGB());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --view up       | --view needs
            --view 0,0,0    | --view needs
            --cut y         | such as y=0
            --cut x=-5      | nothing is left
            --colour rain   | use one of patch, shape
            --worst 3       | --worst needs --colour
            --hide middle   | there are left, right
            --pixels 0x4    | such as 1200x800
            --width -1      | must be positive
            """)
    void aBadOptionIsExplained(String options, String message) {
        assertThat(render(options)).isEqualTo(2);
        assertThat(err.toString()).contains(message);
        assertThat(picture).doesNotExist();
    }

    @Test
    void withoutADisplayItUsesXvfbOrSaysToInstallIt() throws Exception {
        var command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Nacre.class.getName(),
                        "render",
                        mesh.toString(),
                        "-o",
                        picture.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        command.environment().remove("DISPLAY");
        assertThat(command.start().waitFor()).isZero();
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(1200);

        command.environment().put("PATH", folder.toString());
        assertThat(command.start().waitFor()).isEqualTo(2);
        assertThat(folder.resolve("log")).content().contains("apt-get install xvfb");
    }

    private int render(String options) {
        List<String> arguments = new ArrayList<>(List.of("render", mesh.toString(), "-o", picture.toString()));
        arguments.addAll(List.of(options.split(" ")));
        return Nacre.commandLine().setErr(new PrintWriter(err, true)).execute(arguments.toArray(String[]::new));
    }
}
