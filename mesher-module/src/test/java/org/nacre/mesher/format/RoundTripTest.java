package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.SampleMeshes;

/** Reads what Nacre has written. */
class RoundTripTest {
    private static final Mesh HOUSE = SampleMeshes.house(Optional.empty(), false);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"a.vtu, -", "a.msh, fluid", "a.foam, -"})
    void everyStandardCellKeepsItsSidesAndZone(String name, String rest) throws IOException {
        Mesh read = reread(MeshFacts.zonedHouse(false, "Dach_翼", "shed"), name);

        assertThat(MeshFacts.structure(read)).isEqualTo(MeshFacts.structure(HOUSE));
        assertThat(MeshFacts.cells(read))
                .containsExactlyInAnyOrder(
                        rest + " HEXAHEDRON 1 1.0",
                        "Dach_翼 PYRAMID 1 0.3333",
                        "Dach_翼 TETRAHEDRON 1 0.1667",
                        "shed PRISM 1 0.5");
    }

    @ParameterizedTest
    @CsvSource({"a.vtu, -1", "a.msh, -1", "a.foam, -1", "a.vtu, 0", "a.msh, 0", "a.foam, 0"})
    void invertedAndFlatCellsOfManyBuffersStayAsTheyAre(String name, double stretch) throws IOException {
        Mesh mesh = SampleMeshes.block(
                14,
                at -> new Vec3(stretch * at.x(), Math.PI * at.y(), at.z()),
                List.of(new Patch("fluid", Patch.Kind.WALL)));

        Mesh read = reread(mesh, name);

        assertThat(MeshFacts.structure(read)).isEqualTo(MeshFacts.structure(mesh));
        assertThat(read.zones()).isEmpty();
    }

    @Test
    void vtuKeepsPolyhedraKindsCadFacesNamesAndTheUnit() throws IOException {
        Mesh mesh = MeshFacts.zonedHouse(true, "<a> & \"b\": $1", "hull");

        Mesh read = reread(mesh, "a.vtu");

        assertThat(read).usingRecursiveComparison().isEqualTo(mesh);
    }

    @Test
    void aCaseKeepsKindsAndNeedsNoMarker() throws IOException {
        Files.delete(MeshFacts.write(SampleMeshes.house(Optional.empty(), true), folder.resolve("a.foam")));

        for (Path source : List.of(folder, folder.resolve("other.foam"))) {
            assertThat(MeshFiles.canRead(source)).isTrue();
            Mesh read = MeshFiles.read(source);
            assertThat(MeshFacts.structure(read)).isEqualTo(MeshFacts.structure(HOUSE));
            assertThat(read.patches()).hasSize(3).isSubsetOf(HOUSE.patches());
        }
    }

    @Test
    void checkMeshListsTheZones() throws IOException {
        CheckMesh verdict = CheckMesh.run(MeshFacts.zonedHouse(false, "the roof", "2nd"), folder);

        assertThat(verdict.figure("cell zones:")).isEqualTo(2);
        assertThat(verdict.figure("the_roof")).isEqualTo(2);
        assertThat(verdict.figure("_2nd")).isEqualTo(1);
    }

    @Test
    void aZoneNamedFluidStaysApartFromTheRest() throws IOException {
        assertThat(reread(MeshFacts.zonedHouse(false, "fluid", "shed"), "a.msh").zones())
                .containsExactly("fluid", "shed", "fluid_2");
    }

    /** Cutting a corner off a prism's end leaves six sides that are not a hexahedron's. */
    @ParameterizedTest
    @ValueSource(strings = {"a.vtu", "a.foam"})
    void otherCellsStayPolyhedra(String name) throws IOException {
        int[][] sides = {{0, 2, 1}, {5, 6, 7}, {3, 4, 6, 5}, {0, 1, 4, 3}, {1, 2, 7, 6, 4}, {2, 0, 3, 5, 7}};
        MeshBuilder builder = SampleMeshes.verticesOf(HOUSE);
        builder.addPolyhedron(sides);
        for (int[] side : sides) {
            builder.addFace(0, 0, side);
        }

        assertThat(MeshFacts.structure(reread(builder.build(), name))).isEqualTo(MeshFacts.structure(builder.build()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.vtu", "a.msh"})
    void aSurfaceKeepsItsFacesAndDropsUnusedVertices(String name) throws IOException {
        Mesh surface = SampleMeshes.surfaceOf(SampleMeshes.block(2));

        Mesh read = reread(surface, name);

        assertThat(read.vertexCount()).isEqualTo(26);
        assertThat(read.cellCount()).isZero();
        assertThat(MeshFacts.faces(read)).containsExactly("hull 24 1.0");
        assertThat(IntStream.range(0, 24).map(read::faceCadFace).distinct())
                .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.vtu", "a.msh"})
    void listedFacesAreTurnedOutwardsOrDroppedAndTheRestAreAdded(String name) throws IOException {
        MeshBuilder builder = SampleMeshes.verticesOf(HOUSE);
        builder.addCell(CellType.HEXAHEDRON, 0, 1, 2, 3, 4, 5, 6, 7);
        builder.addCell(CellType.PYRAMID, 4, 7, 6, 5, 10); // inverted
        builder.addFace(0, 0, 1, 5, 6, 2); // inward
        builder.addFace(3, 0, 1, 2, 6, 5); // repeated
        builder.addFace(1, 0, 4, 5, 6, 7); // inner
        builder.addFace(2, 0, 1, 9, 8); // on no cell

        Mesh read = reread(builder.build(), name);

        assertThat(MeshFacts.cells(read)).containsExactly("- HEXAHEDRON 1 1.0", "- PYRAMID 1 -0.3333");
        assertThat(MeshFacts.faces(read)).containsExactly("boundary 8 -0.3333", "floor 1 0.0", "hull 1 0.3333");
    }

    private Mesh reread(Mesh mesh, String name) throws IOException {
        return MeshFiles.read(MeshFacts.write(mesh, folder.resolve(name)));
    }
}
