package org.nacre.mesher.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.mesh.SampleMeshes;

/** The matching of cells' sides. */
class FaceTableTest {
    private static final Mesh CUBE = SampleMeshes.block(1);

    @Property(seed = "1", tries = 40)
    void listsEachFaceOnceInAnyNumbering(@ForAll @IntRange(min = 1, max = 4) int n, @ForAll long seed) {
        Mesh mesh = shuffled(SampleMeshes.block(n), new Random(seed));

        FaceTable table = new FaceTable(mesh);

        assertThat(table.innerCount()).isEqualTo(3 * n * n * (n - 1));
        assertThat(table.count()).isEqualTo(3 * n * n * (n + 1));
        assertThat(IntStream.range(0, table.innerCount()).map(face -> 1000 * table.owner(face) + table.neighbour(face)))
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(pair -> pair / 1000 < pair % 1000);
        double[] volumes = new double[mesh.cellCount()];
        int[] ring = new int[4];
        for (int face = 0; face < table.count(); face++) {
            assertThat(table.vertices(face, ring)).isEqualTo(4);
            volumes[table.owner(face)] += SampleMeshes.coneVolume(mesh, ring);
            if (face < table.innerCount()) {
                volumes[table.neighbour(face)] -= SampleMeshes.coneVolume(mesh, ring);
            } else {
                assertThat(ring).containsExactlyInAnyOrder(SampleMeshes.face(mesh, face - table.innerCount()));
            }
        }
        assertThat(Arrays.stream(volumes))
                .allSatisfy(volume -> assertThat(volume).isCloseTo(1.0 / (n * n * n), within(1e-14)));
    }

    @Test
    void joinsCellsOfDifferentShapes() {
        FaceTable table = new FaceTable(SampleMeshes.house(Optional.empty(), true));

        assertThat(IntStream.range(0, table.innerCount()).mapToObj(f -> table.owner(f) + "-" + table.neighbour(f)))
                .containsExactly("0-1", "0-2", "1-3");
    }

    @Test
    void refusesAHoleInTheBoundary() {
        assertRefused(cubeWithFaces(0, 1, 2, 3, 4), "meets neither a cell nor an outward boundary face");
    }

    @Test
    void refusesABoundaryFaceThatIsGivenTwice() {
        assertRefused(cubeWithFaces(0, 1, 2, 3, 4, 5, 5), "lies on no cell.*CAD face 6");
    }

    @Test
    void refusesABoundaryFaceThatPointsIn() {
        MeshBuilder mesh = cubeWithFaces(0, 1, 2, 3, 4);
        int[] top = SampleMeshes.face(CUBE, 5);
        mesh.addFace(0, 6, top[3], top[2], top[1], top[0]);

        assertRefused(mesh, " at \\(0.00000, 0.00000, 1.00000\\)");
    }

    private static MeshBuilder cubeWithFaces(int... faces) {
        MeshBuilder mesh = SampleMeshes.verticesOf(CUBE);
        mesh.addCell(
                CellType.HEXAHEDRON,
                IntStream.range(0, 8).map(corner -> CUBE.cellVertex(0, corner)).toArray());
        for (int face : faces) {
            mesh.addFace(0, CUBE.faceCadFace(face), SampleMeshes.face(CUBE, face));
        }
        return mesh;
    }

    private static void assertRefused(MeshBuilder mesh, String pattern) {
        assertThatExceptionOfType(MeshingException.class)
                .isThrownBy(() -> new FaceTable(mesh.build()))
                .withMessageMatching(".*" + pattern + ".*");
    }

    /** The same hexahedra and faces, with these and the vertices in a random order. */
    private static Mesh shuffled(Mesh mesh, Random random) {
        MeshBuilder builder = new MeshBuilder(mesh.unit());
        int[] newOfOld = new int[mesh.vertexCount()];
        for (int vertex : permutation(mesh.vertexCount(), random)) {
            newOfOld[vertex] = builder.addVertex(mesh.point(vertex));
        }
        for (int cell : permutation(mesh.cellCount(), random)) {
            builder.addCell(
                    CellType.HEXAHEDRON,
                    IntStream.range(0, 8)
                            .map(corner -> newOfOld[mesh.cellVertex(cell, corner)])
                            .toArray());
        }
        for (int face : permutation(mesh.faceCount(), random)) {
            int turn = random.nextInt(4);
            builder.addFace(
                    builder.addPatch(SampleMeshes.WALL),
                    0,
                    IntStream.range(0, 4)
                            .map(corner -> newOfOld[mesh.faceVertex(face, (corner + turn) % 4)])
                            .toArray());
        }
        return builder.build();
    }

    private static List<Integer> permutation(int size, Random random) {
        List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }

    /** Two columns of prisms side by side. The first lacks its lowest cells and the second its highest. */
    @Property(seed = "4", tries = 60)
    void columnsMeetWhereverTheyStartAndEnd(
            @ForAll @IntRange(min = 0, max = 3) int lowest, @ForAll @IntRange(min = 1, max = 5) int highest) {
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        IntStream.range(0, 24).forEach(v -> builder.addVertex(new Vec3(v / 6 % 2, v / 12, v % 6)));
        IntStream.range(lowest, 5)
                .forEach(k -> builder.addCell(CellType.PRISM, k, 6 + k, 12 + k, k + 1, 7 + k, 13 + k));
        IntStream.range(0, highest)
                .forEach(k -> builder.addCell(CellType.PRISM, 6 + k, 18 + k, 12 + k, 7 + k, 19 + k, 13 + k));
        Mesh cells = builder.build();
        Map<Set<Integer>, int[]> open = new HashMap<>();
        Map<Set<Integer>, Integer> owners = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        for (int side = 0; side < 5 * cells.cellCount(); side++) {
            int[] ring = new int[4];
            int[] face = Arrays.copyOf(ring, cells.cellFace(side / 5, side % 5, ring));
            Set<Integer> key = Arrays.stream(face).boxed().collect(Collectors.toSet());
            if (open.remove(key) == null) {
                open.put(key, face);
                owners.put(key, side / 5);
            } else {
                pairs.add(owners.get(key) + "-" + side / 5);
            }
        }
        open.values().forEach(face -> builder.addFace(builder.addPatch(SampleMeshes.WALL), 0, face));

        FaceTable table = new FaceTable(builder.build());

        assertThat(IntStream.range(0, table.innerCount()).mapToObj(f -> table.owner(f) + "-" + table.neighbour(f)))
                .containsExactlyInAnyOrderElementsOf(pairs);
    }
}
