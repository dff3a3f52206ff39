package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.mesh.Mesh;

class ConvertCommandTest {
    private static final String CUBE = "1\n2 2 2\n0 1 0 1 0 1 0 1\n0 0 1 1 0 0 1 1\n4*0 4*1\n";

    @TempDir
    Path folder;

    private final StringWriter said = new StringWriter();

    @Test
    void aGridAndItsSolutionGoToSeveralFormatsAtAnotherScale() throws IOException {
        String grid = write("a cube.XYZ", CUBE);
        String flow = write("flow.q", "1\n2 2 2\n0.8 0 1e6 0\n8*1.25 24*0 8*2.5\n");

        int status = run(
                grid, "--solution", flow, "--scale", "4", "--units", "mm", "-o", file("a.vtu"), "-o", file("a.su2"));

        assertThat(status).as(said.toString()).isZero();
        assertThat(said.toString())
                .contains("8 vertices, 1 cells", "a.su2: the format does not keep the fields: 'Density'", "--units m");
        assertThat(run(file("a.vtu"), "--units", "m", "-o", file("b.cgns"))).isZero();
        Mesh mesh = MeshFiles.read(folder.resolve("b.cgns"));
        assertThat(mesh.box().max()).isEqualTo(new Vec3(0.004, 0.004, 0.004));
        assertThat(mesh.fields()).anyMatch(field -> field.name().equals("Density") && field.value(7, 0) == 1.25);
    }

    @Test
    void everyVolumeFormatGoesToEveryOther() throws IOException {
        List<String> names = List.of(
                "a.vtu", "a.msh", "a.msh2", "a.foam", "a.su2", "a.cgns", "a.mesh", "a.meshb", "a.ugrid", "a.unv");
        for (String from : names) {
            assertThat(run(write("a.xyz", CUBE), "-o", file(from))).isZero();
            for (String to : names) {
                assertThat(run(file(from), "-o", file("to/" + to)))
                        .as(said.toString())
                        .isZero();
                Mesh mesh = MeshFiles.read(folder.resolve("to/" + to));
                assertThat(List.of(
                                mesh.vertexCount(),
                                mesh.cellCount(),
                                mesh.patches().size()))
                        .as(from + " to " + to)
                        .containsExactly(8, 1, 6);
            }
        }
    }

    @Test
    void layoutDecidesBetweenTwoReadings() throws IOException {
        String grid = write("a.xyz", "1 2 2  0 1 0 1  0 0 1 1  4*1");

        assertThat(run(grid, "-o", file("a.obj"))).isEqualTo(2);
        assertThat(said.toString()).contains("--layout 2d,multi-block,blanked");
        assertThat(run(grid, "--layout", "2D,blanked", "-o", file("a.obj"))).isZero();
        assertThat(folder.resolve("a.obj")).content().contains("v 1.0 1.0 0.0");
    }

    @Test
    void badInputHasTheStatus2AndWritesNothing() throws IOException {
        String twice = write(
                "twice.su2", "NDIME=3\nNELEM=2\n10 0 1 2 3\n10 0 1 2 3\nNPOIN=4\n0 0 0\n1 0 0\n0 1 0\n0 0 1\nNMARK=0");

        assertThat(run(write("cut.mesh", "MeshVersionFormatted 2\nVertices 2\n0 0"), "-o", file("out/a.vtu")))
                .isEqualTo(2);
        assertThat(run(twice, "-o", file("out/a.vtu"), "-o", file("out/a.foam")))
                .isEqualTo(2);
        assertThat(run(twice, "-o", file("out/a.xyz"))).isEqualTo(2);
        assertThat(run(twice, "--scale", "0", "-o", file("out/a.vtu"))).isEqualTo(2);
        assertThat(run(write("a.sol", ""), "-o", file("out/a.vtu"))).isEqualTo(2);

        assertThat(said.toString())
                .contains(
                        "cut.mesh: line 3",
                        "do not fit together",
                        "needs a structured grid",
                        "must be positive",
                        "--solution");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private int run(String... arguments) {
        return Nacre.commandLine()
                .setOut(new PrintWriter(said))
                .setErr(new PrintWriter(said))
                .execute(Stream.concat(Stream.of("convert"), Stream.of(arguments))
                        .toArray(String[]::new));
    }
}
