package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.mesher.job.Adaptation;
import org.nacre.mesher.job.FieldSource;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.JobResult;
import org.nacre.mesher.job.Progress;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.metric.Boxes;

/** OpenFOAM's laplacianFoam writes the fields that we read, and goes on from those that we write. */
class FoamFieldsTest {
    private static final String HEAD = "FoamFile { version 2.0; format ascii; class %s; object %s; }\n";

    @TempDir
    Path folder;

    private Path first;

    private void put(String name, String type, String body) throws IOException {
        Path file = first.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, String.format(Locale.ROOT, HEAD, type, file.getFileName()) + body);
    }

    /** Heat flows through a cube from x = 1 to x = 0, where T = x in the end. */
    private Mesh makeCase(String format) throws IOException {
        first = folder.resolve("first");
        MeshFiles.write(Boxes.cube(4), List.of(first.resolve("a.foam")), () -> false, warning -> {});
        Path boundary = first.resolve("constant/polyMesh/boundary");
        Files.writeString(
                boundary, Files.readString(boundary).replaceFirst("(y0\\s*\\{\\s*type\\s*)wall", "$1symmetry"));
        put(
                "system/controlDict",
                "dictionary",
                "startFrom latestTime; stopAt nextWrite; endTime 1e6; deltaT 1; writeControl runTime;"
                        + " writeInterval 40;" + format);
        put("system/fvSchemes", "dictionary", """
                ddtSchemes { default Euler; } gradSchemes { default leastSquares; } divSchemes { default none; }
                laplacianSchemes { default Gauss linear corrected; } interpolationSchemes { default linear; }
                snGradSchemes { default corrected; }
                """);
        put(
                "system/fvSolution",
                "dictionary",
                "solvers { T { solver PCG; preconditioner DIC; tolerance 1e-12; } } SIMPLE {}");
        put("constant/transportProperties", "dictionary", "DT 1;");
        put("0/T", "volScalarField", """
                dimensions [0 0 0 1 0 0 0]; /* { */
                internalField uniform 0; // }
                boundaryField
                {
                    ".*" { type zeroGradient; }
                    y0 { type symmetry; }
                    x0 { type fixedValue; value $internalField; }
                    x1 { type fixedGradient; gradient nonuniform List<scalar> 32(%s 1.0000001); }
                }
                """.formatted("1 ".repeat(31)));
        return MeshFiles.read(first);
    }

    private static Field field(Mesh mesh, String name, Field.Place place) {
        return mesh.fields().stream()
                .filter(field -> field.name().equals(name) && field.place() == place)
                .findFirst()
                .orElseThrow();
    }

    /** The mean distance of T from x. */
    private static double error(Path folder) throws IOException {
        Mesh mesh = MeshFiles.readSolution(folder, MeshFiles.read(folder));
        Field temperature = field(mesh, "T", Field.Place.CELL);
        return IntStream.range(0, mesh.cellCount())
                .mapToDouble(cell -> Math.abs(temperature.value(cell, 0)
                        - IntStream.range(0, 4)
                                        .mapToDouble(i -> mesh.point(mesh.cellVertex(cell, i))
                                                .x())
                                        .sum()
                                / 4))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"writeFormat binary;", "writeFormat ascii; writePrecision 12; writeCompression on;"})
    void theSolverRestartsOnTheAdaptedMeshInAnotherFolder(String format) throws IOException {
        makeCase(format);
        Programs.run(first, "laplacianFoam");
        Path second = folder.resolve("second");
        JobResult result = Job.adapt(first)
                .withAdaptation(Adaptation.AUTOMATIC.withMaxSize(0.17))
                .withOutputs(List.of(second.resolve("b.foam")))
                .run(Progress.NONE);

        assertThat(result.warnings()).isEmpty();
        assertThat(result.mesh().cellCount()).isGreaterThan(1000);
        assertThat(error(second)).as("as carried over").isLessThan(0.05);
        assertThat(Programs.run(second, "laplacianFoam")).contains("Time = 41").doesNotContain("Time = 40");
        assertThat(error(second)).as("as solved").isLessThan(0.01);
    }

    @Test
    void aCaseCanBeAdaptedInPlaceAndKeepsWhatIsNoField() throws IOException {
        makeCase("");
        Files.writeString(first.resolve("0/notes"), "mine");
        put("0/phi", "surfaceScalarField", "");
        Job.adapt(first)
                .withAdaptation(Adaptation.AUTOMATIC.withMaxSize(0.2))
                .withOutputs(List.of(first.resolve("a.foam")))
                .run(Progress.NONE);

        assertThat(first.resolve("0/notes")).hasContent("mine");
        assertThat(first.resolve("0/phi")).doesNotExist();
        assertThat(first.resolve("0/T")).content().contains("value $internalField;", "internalField uniform 0;");
        assertThat(Programs.run(first, "laplacianFoam")).contains("Time = 40");
    }

    @Test
    void aMetricMayBeAFieldOfTheTimeFolder() throws IOException {
        makeCase("");
        put("0/M", "volSymmTensorField", "internalField uniform (4 0 0 4 0 400); boundaryField {}");
        JobResult result = Job.adapt(first)
                .withAdaptation(Adaptation.AUTOMATIC.withMetrics(List.of(FieldSource.named("M"))))
                .run(Progress.NONE);

        assertThat(result.summary()).anyMatch(line -> line.contains("from M, complexity 80,"));
    }

    @Test
    void tensorsAndListsOnPatchesBecomeFields() throws IOException {
        Mesh mesh = makeCase("");
        put(
                "0/R",
                "volSymmTensorField",
                "internalField nonuniform List<symmTensor> 384{(11 12 13 22 23 33)}; boundaryField {}");
        Mesh read = MeshFiles.readSolution(first.resolve("0"), mesh);
        Field gradient = field(read, "T.gradient", Field.Place.FACE);

        assertThat(IntStream.range(0, 6)
                        .mapToDouble(i -> field(read, "R", Field.Place.CELL).value(383, i)))
                .containsExactly(11.0, 22.0, 33.0, 12.0, 23.0, 13.0);
        assertThat(IntStream.range(0, mesh.faceCount()))
                .allMatch(f -> Double.isNaN(gradient.value(f, 0))
                        != mesh.patches().get(mesh.facePatch(f)).name().equals("x1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            internalField nonuniform List<scalar> 2(1 2); boundaryField {} | 2 values, but the mesh has 384 cells
            internalField nonuniform List<scalar> 384(1 2                  | cut short
            internalField nonuniform List<vector> 384{(1 2 3)};            | expected 'List<scalar>'
            internalField uniform 1; boundaryField { x0 {                  | expected '}'
            internalField uniform 1;                                       | expected boundaryField
            boundaryField { x0 { value nonuniform List<scalar> 1(1); } }   | has 32 faces
            """)
    void aBadFileIsNamedWithItsLine(String body, String cause) throws IOException {
        Mesh mesh = makeCase("");
        put("0/p", "volScalarField", body);

        assertThatThrownBy(() -> MeshFiles.readSolution(first, mesh))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("0/p: line 2", cause);
    }
}
