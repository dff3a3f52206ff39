package org.nacre.mesher.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;

/** The mesh and its builder. */
class MeshTest {
    private static final Mesh HOUSE = SampleMeshes.house(Optional.empty(), false);

    private final MeshBuilder builder = SampleMeshes.verticesOf(HOUSE);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSidesOfEveryCellPointOutAndEncloseItsVolume(boolean polyhedron) {
        Mesh mesh = SampleMeshes.house(Optional.empty(), polyhedron);
        int[] ring = new int[mesh.maxFaceSize()];
        double[] volumes = new double[mesh.cellCount()];
        for (int cell = 0; cell < volumes.length; cell++) {
            for (int side = 0; side < mesh.cellFaceCount(cell); side++) {
                volumes[cell] += SampleMeshes.coneVolume(mesh, Arrays.copyOf(ring, mesh.cellFace(cell, side, ring)));
            }
        }

        assertThat(volumes).containsExactly(new double[] {1.0 / 3, 1, 1.0 / 6, 0.5}, within(1e-14));
    }

    @Test
    void aFieldReplacesOneOfTheSameNameAndPlaceAndMustFit() {
        Field first = new Field("p", Field.Place.CELL, 1, new double[4]);
        Field atVertices = new Field("p", Field.Place.VERTEX, 1, new double[12]);
        Field second = new Field("p", Field.Place.CELL, 2, new double[] {0, 1, 2, 3, 4, 5, 6, 7});

        Mesh mesh = HOUSE.withFields(List.of(first, atVertices)).withFields(List.of(second));

        assertThat(mesh.fields()).containsExactly(atVertices, second);
        assertThat(second.value(2, 1)).isEqualTo(5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HOUSE.withFields(List.of(new Field("p", Field.Place.FACE, 1, new double[4]))))
                .withMessage("the field 'p' has 4 items, and needs 14");
    }

    @Test
    void aPairMakesItsPatchesPeriodicAndMapsPoints() {
        PeriodicPair pair = PeriodicPair.rotated("floor", "door", new Vec3(1, 0, 0), new Vec3(0, 0, 2), 90);

        Mesh mesh = HOUSE.withPeriodicPairs(List.of(pair));

        assertThat(mesh.patches()).contains(new Patch("door", Patch.Kind.PERIODIC), SampleMeshes.WALL);
        assertThat(pair.map(new Vec3(3, 0, 5)).distance(new Vec3(1, 2, 5))).isLessThan(1e-15);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HOUSE.withPeriodicPairs(List.of(pair, pair)))
                .withMessageContaining("two periodic pairs");
    }

    @Test
    void theBoxHoldsTheVertices() {
        assertThat(HOUSE.box()).isEqualTo(new Box(new Vec3(0, -0.5, 0), new Vec3(2, 1, 2)));
    }

    @Test
    void onlySomeVerticesNeedLieOnTheCad() {
        MeshBuilder mesh = new MeshBuilder(Optional.empty());
        mesh.addVertex(Vec3.ZERO, new CadEntity(0, 0));
        mesh.addVertex(Vec3.ZERO);
        mesh.addVertex(Vec3.ZERO, new CadEntity(1, 7));
        mesh.addVertex(Vec3.ZERO, new CadEntity(2, 1_000_000));
        mesh.addVertex(Vec3.ZERO);

        assertThat(IntStream.range(0, 5).mapToObj(mesh.build()::cadEntity).map(entity -> entity.orElse(null)))
                .containsExactly(new CadEntity(0, 0), null, new CadEntity(1, 7), new CadEntity(2, 1_000_000), null);
    }

    @Test
    void aBuiltMeshDoesNotChangeWithItsBuilder() {
        Mesh before = builder.build();
        builder.addFace(builder.addPatch(new Patch("new", Patch.Kind.OPEN)), 0, 0, 1, 2, 3, 4);

        assertThat(before.faceCount()).isZero();
        assertThat(before.patches()).isEqualTo(HOUSE.patches());
        assertThat(builder.build().maxFaceSize()).isEqualTo(5);
    }

    @Test
    void aNameStandsForOnePatch() {
        assertThat(builder.addPatch(new Patch("door", Patch.Kind.OPEN))).isEqualTo(3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.addPatch(new Patch("door", Patch.Kind.WALL)))
                .withMessageContaining("door");
    }

    @Test
    void refusesWhatIsNoCellOrFace() {
        assertThatIllegalArgumentException().isThrownBy(() -> builder.addCell(CellType.PRISM, 0, 1, 2, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.addCell(CellType.POLYHEDRON));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.addFace(0, 0, 1, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> new CadEntity(3, 1));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> builder.addFace(4, 0, 1, 2, 3));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> builder.addFace(0, 0, 1, 2, 12));
    }

    @Test
    void aCornerBeyondTheLastIsNotTakenFromTheNextCellOrFace() {
        assertThatIndexOutOfBoundsException().isThrownBy(() -> HOUSE.cellVertex(0, 5));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> HOUSE.faceVertex(0, 4));
    }

    @Test
    void aFailureGivesItsPlaceAndCadFace() {
        MeshingException onFace = new MeshingException("A cell is flat", new Vec3(1, 2, 3), 4, "Use fewer layers.");

        assertThat(onFace)
                .hasMessage("A cell is flat at (1.00000, 2.00000, 3.00000), on CAD face 4. Use fewer layers.");
        assertThat(onFace.place()).isEqualTo(new Vec3(1, 2, 3));
        assertThat(onFace.cadFace()).hasValue(4);
        assertThat(new MeshingException("A cell is flat", Vec3.ZERO, 0, "").cadFace())
                .isEmpty();
    }

    @Test
    void aMeshThatFillsItsReservedRoomIsNotChangedByLaterAdditions() {
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        builder.reserve(12, 12, 48);
        IntStream.range(0, 12).forEach(v -> builder.addVertex(new Vec3(v, 0, 0)));
        IntStream.range(0, 12).forEach(cell -> builder.addCell(CellType.TETRAHEDRON, 0, 1, 2, cell));
        Mesh first = builder.build();

        builder.addCell(CellType.TETRAHEDRON, 3, 2, 1, builder.addVertex(new Vec3(-1, 0, 0)));

        assertThat(first.vertexCount()).isEqualTo(12);
        assertThat(first.cellCount()).isEqualTo(12);
        assertThat(first.cellVertex(11, 3)).isEqualTo(11);
        assertThat(builder.build().cellVertex(12, 3)).isEqualTo(12);
    }
}
