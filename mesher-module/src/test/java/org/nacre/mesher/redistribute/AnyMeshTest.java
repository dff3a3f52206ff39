package org.nacre.mesher.redistribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.PatchRule;
import org.nacre.mesher.job.Progress;
import org.nacre.mesher.job.Redistribution;
import org.nacre.mesher.job.Sizes;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.metric.Boxes;
import org.nacre.mesher.numerics.Faces;

/** The weighted Laplacian on meshes that are not structured. */
class AnyMeshTest {
    @TempDir
    Path folder;

    private static double front(Vec3 point) {
        return point.x() - 0.3 * point.y() - 0.35;
    }

    private static Field scalar(String name, Mesh mesh, ToDoubleFunction<Vec3> value) {
        return new Field(
                name, Field.Place.VERTEX, 1, vertices(mesh).mapToDouble(value).toArray());
    }

    private static Stream<Vec3> vertices(Mesh mesh) {
        return IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::point);
    }

    private static double inShock(Mesh mesh) {
        return (double)
                vertices(mesh).filter(point -> Math.abs(front(point)) < 0.1).count();
    }

    private static Field field(Mesh mesh, String name) {
        return mesh.fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Path cube() throws IOException {
        return Files.writeString(folder.resolve("cube.obj"), """
                v 0 0 0
                v 1 0 0
                v 1 1 0
                v 0 1 0
                v 0 0 1
                v 1 0 1
                v 1 1 1
                v 0 1 1
                f 1 4 3 2
                f 5 6 7 8
                f 1 2 6 5
                f 2 3 7 6
                f 3 4 8 7
                f 4 1 5 8
                """);
    }

    private Mesh run(Mesh mesh, Redistribution options) throws IOException {
        Path file = folder.resolve("in.vtu");
        MeshFiles.write(mesh, List.of(file), () -> false, warning -> {});
        return Job.redistribute(file)
                .withRedistribution(options)
                .run(Progress.NONE)
                .mesh();
    }

    @Test
    void prismsAndTetrahedraGatherAtAShockAndKeepTheirWallsAndLayers() throws IOException {
        Mesh bare = Job.mesh(cube())
                .withSizes(Sizes.AUTOMATIC.withSize(0.12))
                .withLayers(Layers.AUTOMATIC.withCount(3).withFirstHeight(0.002))
                .run(Progress.NONE)
                .mesh();
        Mesh given = bare.withFields(List.of(
                scalar("p", bare, p -> Grids.shock(12 * front(p))), scalar("linear", bare, Grids::linear)));

        Mesh moved =
                run(given, Redistribution.AUTOMATIC.withVariables(List.of("p")).withSmoothing(1));

        assertThat(Integrity.assertSound(moved)).isCloseTo(1, within(1e-12));
        assertThat(inShock(moved)).isGreaterThan(1.2 * inShock(given));
        for (int vertex = 0; vertex < moved.vertexCount(); vertex++) {
            assertThat(field(moved, "linear").value(vertex, 0))
                    .isCloseTo(Grids.linear(moved.point(vertex)), within(1e-8));
            if (depth(given.point(vertex)) < 0.003) {
                assertThat(depth(moved.point(vertex))).isCloseTo(depth(given.point(vertex)), within(1e-9));
            }
        }
    }

    private static double depth(Vec3 point) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> 0.5 - Math.abs(point.get(axis) - 0.5))
                .min()
                .orElseThrow();
    }

    @Test
    void aSolutionInTrianglesStaysInThemAndAHeldPatchStaysStill() throws IOException {
        Mesh bare = Job.surface(cube())
                .withSizes(Sizes.AUTOMATIC.withSize(0.08))
                .withPatches(List.of(PatchRule.parse("floor=z=0")))
                .run(Progress.NONE)
                .mesh();
        IntFunction<ToDoubleFunction<Mesh>> exact = face -> mesh -> Grids.shock(8 * front(Faces.middle(mesh, face)));
        double[] values = IntStream.range(0, bare.faceCount())
                .mapToDouble(f -> exact.apply(f).applyAsDouble(bare))
                .toArray();

        Mesh moved = run(
                bare.withFields(List.of(new Field("p", Field.Place.FACE, 1, values))),
                Redistribution.AUTOMATIC.withHolds(List.of("floor")));

        assertThat(inShock(moved)).isGreaterThan(1.2 * inShock(bare));
        assertThat(vertices(moved).filter(p -> p.z() == 0))
                .containsExactlyInAnyOrderElementsOf(
                        vertices(bare).filter(p -> p.z() == 0).toList());
        for (int face = 0; face < moved.faceCount(); face++) {
            assertThat(field(moved, "p").value(face, 0))
                    .isCloseTo(exact.apply(face).applyAsDouble(moved), within(0.1));
        }
    }

    @Test
    void theFiguresOfAnEarlierAdaptationAreNoSolution() throws IOException {
        Mesh cube = Boxes.cube(3);
        double[] quality = new Random(1).doubles(cube.cellCount()).toArray();
        Mesh adapted = cube.withFields(List.of(new Field("metric_quality", Field.Place.CELL, 1, quality)));
        assertThatThrownBy(() -> run(adapted, Redistribution.AUTOMATIC)).hasMessageContaining("holds no solution");
        Mesh moved = run(adapted.withFields(List.of(scalar("p", cube, point -> 1))), Redistribution.AUTOMATIC);
        assertThat(vertices(moved)).containsExactlyElementsOf(vertices(cube).toList());
    }

    @Test
    void anOpenFoamCaseBringsItsLatestTimeAndKeepsItsBoundaryConditions() throws IOException {
        Path given = folder.resolve("given");
        MeshFiles.write(Boxes.cube(8), List.of(given.resolve("a.foam")), () -> false, warning -> {});
        Mesh cube = MeshFiles.read(given);
        String values = IntStream.range(0, cube.cellCount())
                .mapToObj(cell -> String.valueOf(Grids.shock(8 * front(cube.point(cube.cellVertex(cell, 0))))))
                .collect(Collectors.joining(" "));
        Files.writeString(
                Files.createDirectory(given.resolve("5")).resolve("T"), """
                FoamFile { version 2.0; format ascii; class volScalarField; object T; }
                internalField nonuniform List<scalar> %d(%s);
                boundaryField { ".*" { type zeroGradient; } }
                """.formatted(cube.cellCount(), values));

        Path next = folder.resolve("next");
        Job.redistribute(given).withOutputs(List.of(next.resolve("b.foam"))).run(Progress.NONE);

        assertThat(next.resolve("5/T")).content().contains("type zeroGradient;");
        Mesh moved = MeshFiles.readSolution(next, MeshFiles.read(next));
        assertThat(inShock(moved)).isGreaterThan(inShock(cube));
        assertThat(IntStream.range(0, moved.cellCount())
                        .mapToDouble(cell -> field(moved, "T").value(cell, 0)))
                .allMatch(value -> value >= 1 && value <= 2);
    }

    @Test
    void theOtherMethodsAreRefused() throws IOException {
        Mesh bare = MeshFiles.read(cube());
        Mesh given = bare.withFields(List.of(scalar("p", bare, Grids::linear)));

        assertThatThrownBy(() -> run(given, Redistribution.AUTOMATIC.withMethod(Redistribution.Method.ELLIPTIC)))
                .hasMessage("the elliptic method needs a structured grid, and this mesh is none");
        assertThatThrownBy(() -> run(bare, Redistribution.AUTOMATIC)).hasMessageContaining("holds no solution");
    }
}
