package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NacreTest {
    private static final String SCREW = "/usr/share/opencascade/data/step/screw.step";

    /** Programs rely on these, so none may go. */
    private static final String REPORT_KEYS = """
            cad_faces solids diagonal unit surface_faces area shortest_edge longest_edge open_edges mean_quality
            min_quality min_angle layers first_height last_height thickness all_layers_pct mean_thickness fronts
            first_height_pct thickness_pct cells
            tetrahedra pyramids prisms hexahedra polyhedra volume min_volume patches vertices outputs seconds warnings
            walls estimated_cells invalid_cells max_non_orthogonality max_skewness regions
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void extrudeWritesEveryOutputAndAReportThatMatchesTheSummary() throws IOException {
        int status = run(
                "extrude",
                SCREW,
                "--size",
                "2",
                "--layers",
                "4",
                "--first-height",
                "0.01",
                "--distance",
                "0.1",
                "--spacing",
                "tanh",
                "--patch",
                "the \"head\"=1-2",
                "-o",
                file("a b/screw.VTU"),
                "-o",
                file("case/screw.foam"),
                "--report",
                file("new/report.json"));

        assertThat(status).as(err.toString()).isZero();
        assertThat(folder.resolve("a b/screw.VTU")).isNotEmptyFile();
        assertThat(folder.resolve("case/constant/polyMesh/owner")).isNotEmptyFile();
        assertThat(err.toString()).contains("Warning: ", "--units m");
        JsonObject report = report("new/report.json");
        int cells = report.get("cells").getAsInt();
        assertThat(cells)
                .isEqualTo(4
                        * report.getAsJsonArray("patches").asList().stream()
                                .map(JsonElement::getAsJsonObject)
                                .filter(patch -> patch.get("name").getAsString().equals("front"))
                                .findFirst()
                                .orElseThrow()
                                .get("faces")
                                .getAsInt());
        assertThat(report.get("thickness").getAsDouble()).isCloseTo(0.1, within(1e-12));
        assertThat(report.getAsJsonArray("patches")
                        .get(0)
                        .getAsJsonObject()
                        .get("name")
                        .getAsString())
                .isEqualTo("the \"head\"");
        assertThat(out.toString())
                .contains(String.format(
                        Locale.ROOT, "%,d prisms", report.get("prisms").getAsInt()));
        assertThat(report.keySet()).containsExactlyInAnyOrder(REPORT_KEYS.split("\\s+"));
    }

    @Test
    void aMeshIsSavedAsARecipeRunAgainAndChecked() throws IOException {
        String[] options =
                "--size 3 --curvature 10 --layers 3 --y-plus 1 --speed 2 --length 40 --viscosity 1e-6".split(" ");
        Stream<String> files = Stream.of("mesh", SCREW, "-o", file("first.vtu"), "--save-recipe", file("job.toml"));
        assertThat(run(Stream.concat(files, Stream.of(options)).toArray(String[]::new)))
                .as(err.toString())
                .isZero();
        assertThat(run("run", file("job.toml"), "-o", file("again.vtu"))).isZero();
        assertThat(folder.resolve("again.vtu")).hasSameBinaryContentAs(folder.resolve("first.vtu"));

        assertThat(run("check", file("again.vtu"), "--report", file("check.json")))
                .isZero();
        JsonObject report = report("check.json");
        assertThat(report.getAsJsonObject("scaled_jacobian").getAsJsonArray("counts").asList().stream()
                        .mapToInt(count -> count.getAsInt())
                        .sum())
                .isEqualTo(report.get("cells").getAsInt());
        assertThat(out.toString()).contains("flat plate", "Non-orthogonality, at worst", "The mesh is valid.");
    }

    @Test
    void checkFindsAnInvertedCell() throws IOException {
        Files.writeString(folder.resolve("bad.msh"), """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $Nodes
                4
                1 0 0 0
                2 4 0 0
                3 0 4 0
                4 0 0 -4
                $EndNodes
                $Elements
                1
                1 4 0 1 2 3 4
                $EndElements
                """);
        assertThat(run("check", file("bad.msh"), "--report", file("bad.json"))).isEqualTo(1);
        assertThat(out.toString()).contains("One cell is invalid at (1.00000, 1.00000, -1.00000)");
        assertThat(report("bad.json").get("valid").getAsBoolean()).isFalse();
    }

    @Test
    void infoAndSurfaceAgreeOnTheAreaInTheUnitAskedFor() throws IOException {
        assertThat(run("info", SCREW, "--report", file("info.json"))).isZero();
        assertThat(run("surface", SCREW, "--units", "m", "-o", file("screw.msh"), "--report", file("mesh.json")))
                .isZero();

        double squareMillimetres = report("info.json").getAsJsonArray("faces").asList().stream()
                .mapToDouble(face -> face.getAsJsonObject().get("area").getAsDouble())
                .sum();
        assertThat(out.toString()).contains("Unit     mm", "Solids   1", "Faces    10", "cylinder");
        assertThat(report("mesh.json").get("area").getAsDouble())
                .isCloseTo(1e-6 * squareMillimetres, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "surface absent.step -o OUT | absent.step",
                "surface CUT -o OUT | cut.step",
                "info CUT | cut.step",
                "surface SCREW | --output",
                "surface SCREW -o out.doc | vtu",
                "surface SCREW -o OUT --size 1,5 | '1,5' in --size is not a number",
                "surface SCREW -o OUT --size -1 | must be a positive number",
                "surface SCREW -o OUT --size NaN | must be a positive number",
                "surface SCREW -o OUT --units furlong | 'furlong' is not a unit",
                "surface SCREW -o OUT --patch inlet:inflow=1 | 'inflow' is no kind of patch",
                "surface SCREW -o OUT --report OUT/report.json | Cannot write the report",
                "extrude SCREW -o OUT --layers 0 | at least one layer",
                "extrude SCREW -o OUT --side-direction 1,2 | needs 3 numbers",
                "extrude SCREW -o OUT --first-height 1 --growth 2 --distance 3 | any two",
                "mesh SCREW -o OUT --farfield ball:3 | is no far field",
                "mesh SCREW -o OUT --farfield sphere:3 | the far field cuts the body",
                "mesh SCREW -o OUT --symmetry y | is no plane",
                "mesh SCREW -o OUT --y-plus 1 | give all four",
                "mesh SCREW -o OUT --save-recipe OUT | ends in .toml",
                "run absent.toml | absent.toml",
                "check OUT | out.vtu",
                "mesh SCREW -o OUT --first-height 1mm | '1mm' is not a number",
                "mesh SCREW -o OUT --layers 2.5 | '2.5' is not a whole number",
                "mesh SCREW -o OUT --stack wall=0.1,1.2,2.5 | is not whole",
                "march SCREW -o OUT --isotropic | Unknown option",
                "check SCREW | 'nacre info' describes it",
                "convert SCREW -o OUT | 'nacre surface'",
                "SCREW | is no command",
                "extrud SCREW | extrude"
            })
    void badInputGetsAMessageAndStatus2AndLosesNothing(String line, String message) throws IOException {
        Path output = Files.writeString(folder.resolve("out.vtu"), "earlier");
        Path cut = Files.write(folder.resolve("cut.step"), Arrays.copyOf(Files.readAllBytes(Path.of(SCREW)), 20_000));

        int status = run(Stream.of(line.split(" "))
                .map(word -> word.replace("SCREW", SCREW)
                        .replace("OUT", output.toString())
                        .replace("CUT", cut.toString()))
                .toArray(String[]::new));

        assertThat(status).isEqualTo(2);
        assertThat(err.toString()).startsWith("nacre: ").contains(message).doesNotContain("Exception", "\tat ");
        assertThat(output).hasContent("earlier");
    }

    @Test
    void aMeshThatCannotBeMadeGetsItsPlaceAndStatus1() throws IOException {
        Files.writeString(
                folder.resolve("fin.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 -1 0\nv 0 0 1\nf 1 2 3\nf 2 1 4\nf 1 2 5\n");

        assertThat(run("extrude", file("fin.obj"), "-o", file("out.vtu"))).isEqualTo(1);

        assertThat(err.toString()).contains("More than two faces share an edge at (0.00000, 0.00000, 0.00000)");
        assertThat(folder.resolve("out.vtu")).doesNotExist();
    }

    @Test
    void infoSaysWhatAMeshHoldsInTheUnitAskedFor() throws IOException {
        Files.writeString(
                folder.resolve("plate.obj"),
                "v 1e-9 0 0\nv 1000 0 0\nv 1000 500 0\nv 0.0 500 0\nv -1e-9 250 0\ng left\nf 1 2 3\nf"
                        + " 1 3 4\ng lip\nf 1 4 5\n");

        assertThat(run("info", file("plate.obj"), "--units", "m", "--scale", "0.001", "--report", file("info.json")))
                .isZero();

        assertThat(out.toString())
                .contains(
                        "Unit     m",
                        "(0.00000, 0.00000, 0.00000) to (1.00000, 0.500000, 0.00000)",
                        "left: wall, 2 faces");
        assertThat(report("info.json").keySet())
                .containsExactly("unit", "box", "vertices", "cells", "patches", "zones", "blocks", "fields");
        assertThat(report("info.json").get("vertices").getAsInt()).isEqualTo(5);
    }

    @Test
    void everyCommandHasHelpThatIsAskedForEitherWay() {
        for (String command : Nacre.commandLine().getSubcommands().keySet()) {
            out.getBuffer().setLength(0);
            assertThat(run("help", command)).isZero();
            String help = out.toString();
            assertThat(help).contains("Usage: nacre " + command).doesNotContain("${");
            assertThat(run(command, "--help")).isZero();
            assertThat(out.toString()).isEqualTo(help + help);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theProgressBarShowsOnlyOnATerminalAndIsErased(boolean terminal) {
        try (TerminalProgress progress = new TerminalProgress(new PrintWriter(err), terminal)) {
            progress.advance("Meshing faces", 0.5);
        }

        String bar = "\r\033[K[" + "#".repeat(15) + " ".repeat(15) + "]  50% Meshing faces\r\033[K";
        assertThat(err.toString()).isEqualTo(terminal ? bar : "");
    }

    private JsonObject report(String name) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(name))).getAsJsonObject();
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    private int run(String... args) {
        return Nacre.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(args);
    }
}
