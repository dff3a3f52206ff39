package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.mesh.SampleMeshes;

/** Fields and periodic pairs, in the formats that hold them and in those that do not. */
class FieldsAndPairsTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** A cube or a sector of a ring, whose sides x = 0 and x = 1 are a pair. Their faces start at unlike corners. */
    static Mesh periodic(double degrees) {
        Vec3 origin = new Vec3(0, -2, 0);
        Vec3 axis = new Vec3(0, 0, -1);
        List<Patch> sides = Stream.of("left side", "right", "hull", "hull", "hull", "hull")
                .map(name -> new Patch(name, Patch.Kind.WALL))
                .toList();
        UnaryOperator<Vec3> bend = at ->
                PeriodicPair.rotated("a", "b", origin, axis, degrees * at.x()).map(new Vec3(0, at.y(), at.z()));
        return SampleMeshes.block(4, degrees == 0 ? at -> at : bend, sides)
                .withPeriodicPairs(List.of(
                        degrees == 0
                                ? PeriodicPair.translated("left side", "right", new Vec3(1, 0, 0))
                                : PeriodicPair.rotated("left side", "right", origin, axis, degrees)));
    }

    /** The house with a vector at each vertex, and a number in each cell and face, that follow from where they are. */
    static Mesh withFields() {
        Mesh mesh = SampleMeshes.house(Optional.empty(), false);
        double[] points = new double[3 * mesh.vertexCount()];
        Arrays.setAll(points, i -> mesh.coordinate(i / 3, i % 3));
        return mesh.withFields(List.of(
                new Field("place", Field.Place.VERTEX, 3, points),
                new Field("corners", Field.Place.CELL, 1, new double[] {5, 8, 4, 6}),
                new Field(
                        "size",
                        Field.Place.FACE,
                        1,
                        IntStream.range(0, mesh.faceCount())
                                .mapToDouble(mesh::faceSize)
                                .toArray())));
    }

    @ParameterizedTest
    @CsvSource({"a.foam, 0", "a.foam, 30", "a.ascii.foam, 0", "a.ascii.foam, 180"})
    void checkMeshAcceptsCyclicPatches(String name, double degrees) throws IOException {
        write(periodic(degrees), name);

        CheckMesh check = new CheckMesh(Programs.run(folder, "checkMesh", "-constant", "-allTopology", "-allGeometry"));

        assertThat(check.log())
                .contains("Coupled point location match", "Mesh OK")
                .doesNotContain("Warning");
        assertThat(folder.resolve("constant/polyMesh/boundary")).content().contains("neighbourPatch left_side;");
    }

    @ParameterizedTest
    @CsvSource({
        "a.foam, 0",
        "a.foam, 30",
        "a.foam, 180",
        "a.vtu, 0",
        "a.vtu, 30",
        "a.msh, 0",
        "a.msh, -30",
        "a.msh2, 30",
        "a.cgns, 0",
        "a.cgns, 30"
    })
    void aPairKeepsItsMotion(String name, double degrees) throws IOException {
        Mesh mesh = periodic(degrees);

        Mesh read = MeshFiles.read(write(mesh, name));

        Vec3 point = new Vec3(3, 5, 7);
        assertThat(read.periodicPairs()).singleElement().satisfies(pair -> {
            assertThat(pair.second()).isEqualTo("right");
            assertThat(pair.map(point).distance(mesh.periodicPairs().get(0).map(point)))
                    .isLessThan(1e-12);
        });
        assertThat(read.patches()).contains(new Patch("right", Patch.Kind.PERIODIC));
    }

    @Test
    void gmshLinksTheNodesOfAPair() throws IOException {
        assertThat(OutsideReader.GMSH.describe(write(periodic(30), "a.msh"))).containsEntry("linked 2 to 1", 25.);
    }

    @Test
    void aPairOfSingleFacesKeepsATurnAboutAnyAxisInCgns() throws IOException {
        PeriodicPair pair = PeriodicPair.rotated("a", "b", new Vec3(0, -9, 0), new Vec3(0.2, 0.3, -1), 10);
        List<Patch> sides = Stream.of("a", "b", "c", "c", "c", "c")
                .map(name -> new Patch(name, Patch.Kind.WALL))
                .toList();
        Mesh mesh = SampleMeshes.block(1, at -> at.x() == 0 ? at : pair.map(new Vec3(0, at.y(), at.z())), sides);

        Mesh read = MeshFiles.read(write(mesh.withPeriodicPairs(List.of(pair)), "a.cgns"));

        assertThat(read.periodicPairs().get(0).map(new Vec3(1, 2, 3)).distance(pair.map(new Vec3(1, 2, 3))))
                .isLessThan(1e-5);
    }

    @ParameterizedTest
    @CsvSource({"a.mesh, a.sol", "a.meshb, a.solb"})
    void aMeditSolutionFitsItsMesh(String mesh, String solution) throws IOException {
        MeshFiles.write(
                withFields(), List.of(folder.resolve(mesh), folder.resolve(solution)), () -> false, warnings::add);

        assertFieldsFit(MeshFiles.readSolution(folder.resolve(solution), MeshFiles.read(folder.resolve(mesh))), 3);
        assertThat(warnings).noneMatch(warning -> warning.contains("keep the fields"));
        assertThatIOException()
                .isThrownBy(() -> MeshFiles.readSolution(folder.resolve(solution), SampleMeshes.block(1)))
                .withMessageContaining("it has values for 12 items, but the mesh has 8");
    }

    @Test
    void aMeditSolutionThatClaimsMoreThanItsLengthIsRefusedAtOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("a.sol"), "MeshVersionFormatted 2 SolAtVertices 1331 1000 1000*4");

        assertThatIOException()
                .isThrownBy(() -> MeshFiles.readSolution(file, SampleMeshes.block(10)))
                .withMessageContaining("line 1: it claims 11979000 numbers");
    }

    @Test
    void aMeditMetricIsALowerTriangleByRows() throws IOException {
        String text = "MeshVersionFormatted 2\nDimension 3\nSolAtVertices 8 1 3\n" + "11 12 22 13 23 33\n".repeat(8);

        Mesh mesh =
                MeshFiles.readSolution(Files.writeString(folder.resolve("metric.sol"), text), SampleMeshes.block(1));

        Field metric = mesh.fields().get(0);
        assertThat(metric.name()).isEqualTo("metric");
        assertThat(IntStream.range(0, 6).mapToDouble(i -> metric.value(7, i)))
                .containsExactly(11., 22., 33., 12., 23., 13.);
        assertThat(write(mesh, "a.sol")).content().contains("8\n1 3\n11.0 12.0 22.0 13.0 23.0 33.0\n");
    }

    @Test
    void patchesThatDoNotMatchAreRefused() {
        Mesh mesh = periodic(0)
                .withPeriodicPairs(List.of(PeriodicPair.translated("left side", "right", new Vec3(1, 0.1, 0))));

        assertThatIOException()
                .isThrownBy(() -> write(mesh, "a.foam"))
                .withMessageContainingAll("'left side' and 'right' do not match", "no face at (1.0");
    }

    @ParameterizedTest
    @CsvSource({"a.vtu, 3", "a.msh, 3", "a.msh2, 3", "a.cgns, 2"})
    void fieldsStayWithTheirItems(String name, int count) throws IOException {
        assertFieldsFit(MeshFiles.read(write(withFields(), name)), count);
    }

    static void assertFieldsFit(Mesh read, int count) {
        assertThat(read.fields()).hasSize(count).allSatisfy(field -> {
            switch (field.place()) {
                case VERTEX ->
                    IntStream.range(0, read.vertexCount())
                            .forEach(i -> assertThat(new Vec3(field.value(i, 0), field.value(i, 1), field.value(i, 2)))
                                    .isEqualTo(read.point(i)));
                case CELL ->
                    IntStream.range(0, read.cellCount())
                            .forEach(i -> assertThat(field.value(i, 0))
                                    .isEqualTo(read.cellType(i).vertexCount()));
                case FACE ->
                    IntStream.range(0, read.faceCount())
                            .forEach(i -> assertThat(field.value(i, 0)).isEqualTo(read.faceSize(i)));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"VTK, a.vtu", "GMSH, a.msh", "GMSH, a.msh2"})
    void outsideReadersFindTheFields(OutsideReader reader, String name) throws IOException {
        assertThat(reader.describe(write(withFields(), name)))
                .containsAllEntriesOf(Map.of("sum place", 22., "sum corners", 23., "sum size", 48.));
    }

    @Test
    void aWarningNamesLostFieldsButNotTheMeshersOwn() throws IOException {
        write(withFields().withFields(List.of(new Field("layers", Field.Place.FACE, 1, new double[14]))), "a.foam");

        assertThat(warnings).singleElement().asString().endsWith("keep the fields: 'place', 'corners', 'size'");
    }

    private Path write(Mesh mesh, String name) throws IOException {
        MeshFiles.write(mesh, List.of(folder.resolve(name)), () -> false, warnings::add);
        return folder.resolve(name);
    }
}
