package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.SurfaceFacts;
import org.nacre.mesher.format.CheckMesh;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;

/** STL and OBJ files as geometry. */
class FacetsTest {
    private static final int SIDES = 20;
    private static final Layers STACK = Layers.AUTOMATIC.withCount(4).withFirstHeight(0.01);

    @TempDir
    Path folder;

    @Test
    void aCoarseCylinderBecomesRoundWhileItsEndsStayFlatAndSharp() throws IOException {
        Mesh mesh = Job.surface(stl(prism(circle(), 3, true)))
                .withSizes(Sizes.AUTOMATIC.withSize(0.1))
                .run(Progress.NONE)
                .mesh();
        SurfaceFacts facts = SurfaceFacts.of(mesh);
        assertThat(facts.unpairedEdges()).isZero();
        assertThat(facts.minAngle()).isGreaterThan(25);
        // The facets themselves lack 1.6% of the volume, and stray by 0.012.
        assertThat(facts.volume()).isCloseTo(3 * Math.PI, withinPercentage(0.3));
        assertThat(points(mesh))
                .allMatch(p -> Math.abs(Math.hypot(p.x(), p.y()) - 1) < 0.002 || p.z() == 0 || p.z() == 3);
    }

    @Test
    void flatFacesDoNotBulgeBesideAFilletOrAShallowKink() throws IOException {
        List<Vec3> profile = new ArrayList<>(List.of(new Vec3(-2, 0.8, 0), new Vec3(-2, -1, 0), new Vec3(0.2, -1, 0)));
        IntStream.rangeClosed(0, 5)
                .forEach(i -> profile.add(
                        new Vec3(0.2 * Math.cos(i * Math.PI / 10), 0.8 + 0.2 * Math.sin(i * Math.PI / 10), 0)));
        profile.add(new Vec3(-1, 1, 0));
        Mesh mesh = Job.surface(stl(prism(profile, 1, true)))
                .withSizes(Sizes.AUTOMATIC.withSize(0.1))
                .run(Progress.NONE)
                .mesh();
        assertThat(points(mesh))
                .allMatch(p -> p.x() < 0.2 + 1e-9 && p.y() < 1 + 1e-9 && p.y() < 1.2 + 0.2 * p.x() + 1e-9);
        // At 24 edges a turn, chords cut 3.6e-4 off the fillet. The five facets cut off 5.1e-4.
        assertThat(4.4 - 0.1 - 0.04 * (1 - Math.PI / 4) - SurfaceFacts.of(mesh).volume())
                .isBetween(0.0, 3.6e-4);
    }

    @Test
    void aSoupIsWeldedOrientedAndRidOfDoubledAndEmptyFacets() throws IOException {
        Random random = new Random(4);
        List<List<Vec3>> facets = prism(square(0, 1), 1, true);
        List<Vec3> split = facets.remove(0);
        Vec3 middle = split.get(0).plus(split.get(1)).times(0.5);
        facets.addAll(List.of(
                List.of(split.get(0), middle, split.get(2)),
                List.of(middle, split.get(1), split.get(2)),
                List.of(split.get(0), split.get(1), middle),
                facets.get(3),
                List.of(middle, middle, Vec3.ZERO)));
        facets.replaceAll(f -> random.nextBoolean() ? f : List.of(f.get(0), f.get(2), f.get(1)));
        facets.set(
                6,
                facets.get(6).stream().map(p -> p.plus(new Vec3(1e-6, 1e-6, 0))).toList());
        JobResult result = Job.surface(stl(facets))
                .withSizes(Sizes.AUTOMATIC.withSize(0.2))
                .run(Progress.NONE);
        SurfaceFacts facts = SurfaceFacts.of(result.mesh());
        assertThat(facts.unpairedEdges()).isZero();
        assertThat(facts.volume()).isCloseTo(1, within(1e-5));
        assertThat(facts.minAngle()).isGreaterThan(25);
        assertThat(String.join(" ", result.warnings())).contains("Welding joined 3", "doubled or empty");
    }

    @Test
    void capsCloseATubeAndTheLayersSlideAlongThem() throws IOException {
        List<List<Vec3>> inwards = prism(circle(), 2, false).stream()
                .map(f -> List.of(f.get(2), f.get(1), f.get(0)))
                .toList();
        Job job =
                Job.mesh(stl(inwards)).withSizes(Sizes.AUTOMATIC.withSize(0.25)).withLayers(STACK);
        assertThatThrownBy(() -> job.run(Progress.NONE)).hasMessageContainingAll("open at (", "--cap");
        Mesh mesh = job.withFacets(Facets.AUTOMATIC.withCap(true))
                .withPatches(List.of(PatchRule.parse("inlet:open=z=0")))
                .run(Progress.NONE)
                .mesh();
        assertThat(Integrity.assertSound(mesh)).isCloseTo(2 * Math.PI, withinPercentage(1.5));
        assertThat(mesh.patches())
                .hasSize(3)
                .filteredOn(patch -> patch.kind() == Patch.Kind.OPEN)
                .hasSize(2);
        assertThat(IntStream.range(0, mesh.faceCount())
                        .filter(f -> Faces.patch(mesh, f).name().equals("inlet"))
                        .map(mesh::faceSize))
                .contains(3, 4);
        assertThat(CheckMesh.run(mesh, folder).log()).contains("Mesh OK.");
    }

    @ParameterizedTest
    @CsvSource({"0, 3.1416", "0.5, 1.2284"})
    void capsCloseWhatAPlaneOfSymmetryLeavesOfATubesEnds(double y, double volume) throws IOException {
        Mesh mesh = Job.mesh(stl(prism(circle(), 2, false)))
                .withFacets(Facets.AUTOMATIC.withCap(true))
                .withDomain(Domain.INSIDE.withSymmetry(new AxisPlane(1, y)))
                .withSizes(Sizes.AUTOMATIC.withSize(0.25))
                .withLayers(STACK)
                .run(Progress.NONE)
                .mesh();
        assertThat(Integrity.assertSound(mesh)).isCloseTo(volume, withinPercentage(3));
        assertThat(mesh.patches())
                .extracting(Patch::name)
                .containsExactlyInAnyOrder("wall", "cap_1", "cap_2", "symmetry");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"box:-3,-3,-3,4,3,3 | 125.2 | 1e-6", "sphere:4 | 133.24 | 1.5"})
    void aFarFieldAndAPlaneOfSymmetryWorkOnFacets(String far, double volume, double percent) throws IOException {
        Mesh mesh = Job.mesh(stl(prism(square(-0.2, 1), 1, true)))
                .withDomain(Domain.INSIDE.withFarField(FarField.parse(far)).withSymmetry(new AxisPlane(1, 0)))
                .withSizes(Sizes.AUTOMATIC.withSize(1).withSize("wall", 0.2))
                .withLayers(STACK)
                .run(Progress.NONE)
                .mesh();
        assertThat(Integrity.assertSound(mesh)).isCloseTo(volume, withinPercentage(percent));
        assertThat(mesh.patches())
                .extracting(Patch::kind)
                .containsExactlyInAnyOrder(Patch.Kind.WALL, Patch.Kind.OPEN, Patch.Kind.SYMMETRY);
        assertThat(mesh.box().min().y()).isCloseTo(0, within(1e-12));
    }

    @Test
    void namedSolidsStayPatchesAndThoseThatTouchAreParted() throws IOException {
        List<List<Vec3>> fin = prism(square(0.3, 0.4), 1, true).stream()
                .map(f -> f.stream().map(p -> p.plus(new Vec3(0, 0, 1))).toList())
                .toList();
        Path file = Files.writeString(
                folder.resolve("two.stl"), solid("body", prism(square(0, 1), 1, true)) + solid("fin", fin));
        JobResult result =
                Job.surface(file).withSizes(Sizes.AUTOMATIC.withSize(0.2)).run(Progress.NONE);
        assertThat(result.mesh().patches()).extracting(Patch::name).containsExactly("body", "fin");
        assertThat(result.warnings()).singleElement().asString().contains("Solids touch at (");
        assertThat(MeshCheck.of(result.mesh(), () -> false).faults()).isEmpty();
        assertThat(SurfaceFacts.of(result.mesh()).volume()).isCloseTo(1 + 0.16 * 0.998, within(1e-9));
    }

    private static List<Vec3> circle() {
        return IntStream.range(0, SIDES)
                .mapToObj(i -> new Vec3(Math.cos(2 * Math.PI * i / SIDES), Math.sin(2 * Math.PI * i / SIDES), 0))
                .toList();
    }

    private static List<Vec3> square(double low, double side) {
        return List.of(
                new Vec3(low, low, 0),
                new Vec3(low + side, low, 0),
                new Vec3(low + side, low + side, 0),
                new Vec3(low, low + side, 0));
    }

    /** The facets that a CAD system would write for a convex profile, drawn out along z. */
    private static List<List<Vec3>> prism(List<Vec3> profile, double height, boolean closed) {
        Vec3 up = new Vec3(0, 0, height);
        List<List<Vec3>> facets = new ArrayList<>();
        for (int i = 0; i < profile.size(); i++) {
            Vec3 a = profile.get(i);
            Vec3 b = profile.get((i + 1) % profile.size());
            facets.addAll(List.of(List.of(a, b, b.plus(up)), List.of(a, b.plus(up), a.plus(up))));
            if (closed && i > 0 && i < profile.size() - 1) {
                facets.addAll(List.of(
                        List.of(profile.get(0), b, a), List.of(profile.get(0).plus(up), a.plus(up), b.plus(up))));
            }
        }
        return facets;
    }

    private Path stl(List<List<Vec3>> facets) throws IOException {
        return Files.writeString(folder.resolve("model.stl"), solid("part", facets));
    }

    private static String solid(String name, List<List<Vec3>> facets) {
        return facets.stream()
                .map(f -> f.stream()
                        .map(p -> "vertex " + p.x() + " " + p.y() + " " + p.z() + "\n")
                        .collect(Collectors.joining("", "facet normal 0 0 0\nouter loop\n", "endloop\nendfacet\n")))
                .collect(Collectors.joining("", "solid " + name + "\n", "endsolid " + name + "\n"));
    }

    private static List<Vec3> points(Mesh mesh) {
        return IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::point).toList();
    }
}
