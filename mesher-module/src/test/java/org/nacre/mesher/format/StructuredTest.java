package org.nacre.mesher.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/** Structured grids: their cells, Plot3D in all its layouts, CGNS and airfoils. */
class StructuredTest {
    private static final Patch INLET = new Patch("inlet", Patch.Kind.OPEN);

    @TempDir
    Path folder;

    static Block block(String name, int ni, int nj, int nk, UnaryOperator<Vec3> map) {
        double[] points = new double[3 * ni * nj * nk];
        for (int i = 0; i < ni * nj * nk; i++) {
            map.apply(new Vec3(i % ni, i / ni % nj, i / ni / nj)).store(points, 3 * i);
        }
        return new Block(name, ni, nj, nk, points);
    }

    /** Two blocks of volume 6 and 2 that meet at x = 3, with a solution whose density is x and whose energy is 2. */
    static Mesh grid() {
        Block first =
                block("block1", 4, 3, 2, at -> at).withRegions(List.of(new Block.Region(INLET, 0, 0, 0, 0, 2, 1)));
        Block second = block("block2", 2, 3, 2, at -> at.plus(new Vec3(3, 0, 0)));
        return Mesh.of(Stream.of(first, second).map(StructuredTest::solved).toList(), Optional.empty());
    }

    private static Block solved(Block block) {
        int count = block.pointCount();
        double[] points = IntStream.range(0, 3 * count)
                .mapToDouble(i -> block.point(i / 3).get(i % 3))
                .toArray();
        return block.withSolution(
                List.of(
                        new Field(
                                "Density",
                                Field.Place.VERTEX,
                                1,
                                IntStream.range(0, count)
                                        .mapToDouble(i -> points[3 * i])
                                        .toArray()),
                        new Field("Momentum", Field.Place.VERTEX, 3, points),
                        new Field(
                                "EnergyStagnationDensity",
                                Field.Place.VERTEX,
                                1,
                                IntStream.range(0, count).mapToDouble(i -> 2).toArray())),
                Map.of("Mach", 0.8, "Alpha", 3., "Reynolds", 1e7, "Time", 0.));
    }

    @Test
    void blocksAreJoinedWhereTheyMeet() throws IOException {
        Mesh mesh = grid();

        assertThat(mesh.vertexCount()).isEqualTo(30);
        assertThat(MeshFacts.cells(mesh)).containsExactly("block1 HEXAHEDRON 6 6.0", "block2 HEXAHEDRON 2 2.0");
        assertThat(mesh.patches())
                .hasSize(10)
                .contains(INLET)
                .extracting(Patch::name)
                .contains("block2_imax")
                .doesNotContain("block2_imin");
        assertSolved(mesh);
        assertThat(CheckMesh.run(mesh, folder).log()).contains("Mesh OK");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void aBallOfEitherHandHasSmallerCellsAtItsCentreAndAxis(double hand) throws IOException {
        Block ball = block("ball", 3, 5, 9, at -> {
            double down = at.y() * Math.PI / 4;
            double round = hand * at.z() * Math.PI / 4;
            return new Vec3(Math.sin(down) * Math.cos(round), Math.sin(down) * Math.sin(round), Math.cos(down))
                    .times(at.x());
        });

        Mesh mesh = Mesh.of(List.of(ball), Optional.empty());

        assertThat(MeshFacts.cells(mesh))
                .map(line -> line.replaceFirst(" \\d+\\.\\d+$", ""))
                .containsExactly("- HEXAHEDRON 16", "- PRISM 16", "- PYRAMID 16", "- TETRAHEDRON 16");
        assertThat(mesh.patches()).extracting(Patch::name).containsExactly("imax");
        assertThat(CheckMesh.run(mesh, folder).log()).contains("Mesh OK");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a.bin"})
    void vtkAndWeReadOurGridAndSolution(String stem) throws IOException {
        Path solution = MeshFacts.write(grid(), folder.resolve(stem + ".q"));
        Path file = MeshFacts.write(grid(), folder.resolve(stem + ".xyz"));

        Map<String, Double> found = OutsideReader.VTK.describe(file);
        assertThat(found)
                .containsAllEntriesOf(
                        Map.of("count fluid HEXAHEDRON", 8., "sum Density", 78., "sum StagnationEnergy", 72.));
        assertThat(found.get("volume fluid HEXAHEDRON")).isCloseTo(8, within(1e-12));
        Field earlier = new Field("earlier", Field.Place.CELL, 1, new double[8]);
        Mesh read = MeshFiles.readSolution(solution, MeshFiles.read(file).withFields(List.of(earlier)));
        assertThat(read.fields()).contains(earlier);
        assertSolved(read);
        assertThat(read.blocks().get(1).constants())
                .isEqualTo(grid().blocks().get(1).constants());
        assertThatIOException()
                .isThrownBy(() -> MeshFiles.readSolution(
                        solution, Mesh.of(List.of(grid().blocks().get(0)), Optional.empty())))
                .withMessageContaining("it has 2 blocks, but the grid has 1");
    }

    @Test
    void cgnsKeepsBlocksRegionsBlankingAndSolution() throws IOException {
        Block blanked = grid().blocks()
                .get(1)
                .withBlanking(IntStream.range(0, 12).map(i -> i % 3 - 1).toArray());
        Path file = MeshFacts.write(
                Mesh.of(List.of(grid().blocks().get(0), blanked), Optional.empty()), folder.resolve("a.cgns"));

        Mesh read = MeshFiles.read(file);

        assertThat(MeshFacts.structure(read)).isEqualTo(MeshFacts.structure(grid()));
        assertThat(read.blocks().get(0).regions())
                .isEqualTo(grid().blocks().get(0).regions());
        assertThat(read.blocks().get(1).blanking(3)).isEqualTo(-1);
        assertSolved(read);
        assertThat(OutsideReader.VTK.describe(file))
                .containsEntry("count fluid HEXAHEDRON", 8.)
                .containsEntry("count inlet 4", 2.);
    }

    @Test
    void readsWhatTheCgnsToolsMakeOfOurGrids() throws IOException {
        MeshFiles.write(
                grid(), Stream.of("a.xyz", "a.q", "b.cgns").map(folder::resolve).toList(), () -> false, text -> {});
        Programs.run(folder, "plot3d_to_cgns", "-f", "-d", "a.xyz", "a.q", "a.cgns");
        Programs.run(folder, "cgns_to_plot3d", "-n", "a.cgns", "b.xyz");
        Programs.run(folder, "cgns_to_plot3d", "-f", "-n", "b.cgns", "c.p3d");

        assertSolved(MeshFiles.read(folder.resolve("a.cgns")));
        for (String name : List.of("b.xyz", "c.p3d")) {
            assertThat(MeshFacts.cells(MeshFiles.read(folder.resolve(name)))).isEqualTo(MeshFacts.cells(grid()));
        }
    }

    private static void assertSolved(Mesh mesh) {
        assertThat(mesh.fields())
                .filteredOn(field -> field.name().equals("Momentum"))
                .singleElement()
                .satisfies(field -> IntStream.range(0, mesh.vertexCount())
                        .forEach(i -> assertThat(new Vec3(field.value(i, 0), field.value(i, 1), field.value(i, 2)))
                                .isEqualTo(mesh.point(i))));
    }

    @Test
    void detectsEveryLayout() throws IOException {
        for (int bits = 0; bits < 72; bits++) {
            Plot3dSample sample = new Plot3dSample(bits);

            List<Block> blocks = MeshFiles.read(Files.write(folder.resolve("a.x"), sample.bytes()))
                    .blocks();

            assertThat(blocks).as("layout %d", bits).hasSize(sample.blocks).allSatisfy(block -> {
                assertThat(List.of(block.ni(), block.nj(), block.nk())).containsExactly(4, 3, sample.dimension - 1);
                assertThat(block.point(5)).isEqualTo(new Vec3(5.25, 105.25, sample.dimension == 3 ? 205.25 : 0));
                assertThat(block.blanking(4)).isEqualTo(sample.blanked ? 0 : 1);
            });
        }
    }

    @Test
    void whereTwoLayoutsFitTheUserChooses() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xyz"), "1 2 2  0 1 0 1  0 0 1 1  4*1");

        assertThatIOException()
                .isThrownBy(() -> MeshFiles.read(file))
                .withMessageContainingAll(
                        "2 ways", "--layout 3d,one-block,unblanked", "--layout 2d,multi-block,blanked");
        assertThat(MeshFiles.read(file, Set.of("3d")).point(3)).isEqualTo(new Vec3(1, 1, 1));
        assertThat(MeshFiles.read(file, Set.of("2d")).point(3)).isEqualTo(new Vec3(1, 1, 0));
        assertThatIOException()
                .isThrownBy(() -> MeshFiles.read(file, Set.of("4d")))
                .withMessageContaining("choose among 3d");
    }

    @Test
    void takesFortransListsAndAFileFilledToADiskBlock() throws IOException {
        Path text = Files.writeString(
                folder.resolve("a.xyz"), "2,2,1\n2*0.0, 2*1.0D-3 ! x\n0.,1.5d0,0.,1.5+000\n4*0.1-100");
        assertThat(MeshFiles.read(text).point(3)).isEqualTo(new Vec3(0.001, 1.5, 1e-101));

        Mesh cube = Mesh.of(List.of(block("a", 7, 7, 7, at -> at)), Optional.empty());
        Path binary = MeshFacts.write(cube, folder.resolve("a.bin.xyz"));
        Files.write(binary, Arrays.copyOf(Files.readAllBytes(binary), 17 * 512));
        assertThat(MeshFiles.read(binary).cellCount()).isEqualTo(216);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NACA 0012 at 5 degrees|1 0|0.5 0.1|0 0|0.4 -0.05|1 0",
                "1.0,0.0|0.4,-0.05|0.0,0.0|0.5,0.1|1.0,0.0",
                "2412|x, y|3. 3.||0, 0|.5, .1|1, 0||0, 0|.4, -.05|1, 0",
                "0 0|0.4 -0.05|1 0||0 0|0.5 0.1|1 0",
                "# from the nose|0;0|0,5;0,1|1;0|0,4;-0,05|0;0",
                "1.0D0\t0\t0|5.0D-1\t0.1\t0|0 0 0|0 0 0|0.4 -0.05 0|1 0 0"
            })
    void anAirfoilInAnyOrderComesOutInSeligs(String lines) throws IOException {
        Block curve = MeshFiles.read(Files.writeString(folder.resolve("a.dat"), lines.replace("|", "\r\n")))
                .blocks()
                .get(0);

        assertThat(IntStream.range(0, curve.ni()).mapToObj(curve::point))
                .containsExactly(
                        new Vec3(1, 0, 0),
                        new Vec3(0.5, 0.1, 0),
                        Vec3.ZERO,
                        new Vec3(0.4, -0.05, 0),
                        new Vec3(1, 0, 0));
    }
}
