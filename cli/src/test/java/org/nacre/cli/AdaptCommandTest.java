package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdaptCommandTest {
    private static final String TETRAHEDRON = """
            MeshVersionFormatted 2 Dimension 3
            Vertices 4  0 0 0 0  1 0 0 0  0 1 0 0  0 0 1 0
            Triangles 4  1 3 2 1  1 2 4 2  2 3 4 3  3 1 4 4
            Tetrahedra 1  1 2 3 4 0
            End
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int adapt(String lastMetric) throws IOException {
        Files.writeString(folder.resolve("in.mesh"), TETRAHEDRON);
        Files.writeString(
                folder.resolve("m.sol"),
                "MeshVersionFormatted 2 Dimension 3 SolAtVertices 4 1 3\n" + "25 0 25 0 0 900\n".repeat(3) + lastMetric
                        + "\nEnd\n");
        return run(
                "adapt",
                file("in.mesh"),
                "--metric",
                file("m.sol"),
                "-o",
                file("out.mesh"),
                "-o",
                file("out.sol"),
                "--save-recipe",
                file("job.toml"),
                "--report",
                file("report.json"));
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private int run(String... arguments) {
        return Nacre.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }

    @Test
    void aMetricIsFollowedReportedAndRunAgainFromTheRecipe() throws IOException {
        assertThat(adapt("25 0 25 0 0 900")).as(err.toString()).isZero();
        String first = Files.readString(folder.resolve("out.mesh"));
        Files.delete(folder.resolve("out.mesh"));

        assertThat(err.toString()).isEmpty();
        assertThat(out.toString()).contains("% are unit in the metric", "complexity 125,");
        assertThat(folder.resolve("report.json"))
                .content()
                .contains("unit_edges_pct", "min_metric_quality", "mean_metric_quality", "mean_anisotropy");
        assertThat(run("run", file("job.toml"))).isZero();
        assertThat(folder.resolve("out.mesh")).hasContent(first);
    }

    @Test
    void aBadMetricEndsWithStatusTwoAndNoFile() throws IOException {
        assertThat(adapt("25 0 -25 0 0 900")).isEqualTo(2);

        assertThat(err.toString()).contains("m.sol is not positive definite at vertex 4");
        assertThat(folder.resolve("out.mesh")).doesNotExist();
    }
}
