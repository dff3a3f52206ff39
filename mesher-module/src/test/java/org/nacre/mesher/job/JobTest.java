package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.Models;
import org.nacre.mesher.format.CheckMesh;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

class JobTest {
    private static final String PIPE = "o.addCylinder(0, 0, 0, 2, 0, 0, 0.5)";
    private static final String NOTCHED =
            "o.cut([(3, o.addBox(0, 0, 0, 1, 1, 1))], [(3, o.addBox(0.5, 0.5, 0.5, 1, 1, 1))])";
    private static final Layers STACK =
            Layers.AUTOMATIC.withCount(8).withFirstHeight(0.004).withGrowth(1.25);

    @TempDir
    Path folder;

    @Test
    void layersInAPipeSlideAlongItsEndsAndFillTheExactAnnulus() throws IOException {
        JobResult result = job(PIPE)
                .withSizes(Sizes.AUTOMATIC.withSize(0.05))
                .withPatches(rules("inlet:open=x=0", "outlet:open=3,2", "inlet:open=x=0"))
                .withLayers(STACK.withSide(Layers.Side.IN))
                .withOutputs(List.of(folder.resolve("case/pipe.foam")))
                .run(Progress.NONE);

        CheckMesh check = CheckMesh.run(folder.resolve("case"));
        double core = 0.5 - 0.016 * (Math.pow(1.25, 8) - 1);
        assertThat(check.faults()).isEmpty();
        assertThat(check.figure("Total volume ="))
                .isCloseTo(2 * Math.PI * (0.25 - core * core), withinPercentage(3))
                .isCloseTo((double) result.figures().get("volume"), withinPercentage(1e-3));
        assertThat(check.figure("prisms:")).isEqualTo((int) result.figures().get("cells"));
        assertThat(result.mesh().patches())
                .extracting(Patch::name)
                .containsExactlyInAnyOrder("wall", "inlet", "outlet", "front");
        assertThat(result.mesh().box().min().x()).isCloseTo(0, within(1e-14));
        assertThat(result.mesh().box().max().x()).isCloseTo(2, within(1e-14));
    }

    @Test
    void layersSlideAlongACurvedPatch() throws IOException {
        Mesh mesh = job("o.addCone(0, 0, 0, 2, 0, 0, 0.5, 1)")
                .withPatches(rules("side:open=1"))
                .withLayers(STACK.withSide(Layers.Side.IN))
                .run(Progress.NONE)
                .mesh();

        assertThat(IntStream.range(0, mesh.faceCount())
                        .filter(f ->
                                mesh.patches().get(mesh.facePatch(f)).name().equals("side"))
                        .mapToObj(f -> mesh.point(mesh.faceVertex(f, 2))))
                .isNotEmpty()
                .allMatch(point -> Math.abs(Math.hypot(point.y(), point.z()) - 0.5 - point.x() / 4) < 1e-9);
    }

    @Test
    void theFilesAreTheSameOnAnyNumberOfThreads() throws IOException {
        Job job = job(NOTCHED).withSizes(Sizes.AUTOMATIC.withSize(0.04)).withLayers(STACK);
        for (int threads : new int[] {1, 5}) {
            job.withThreads(threads)
                    .withOutputs(List.of(folder.resolve(threads + ".vtu")))
                    .run(Progress.NONE);
        }

        assertThat(Files.mismatch(folder.resolve("1.vtu"), folder.resolve("5.vtu")))
                .isEqualTo(-1);
    }

    @Test
    void progressRisesToOneAndACancelAtAnyStageLeavesTheEarlierFile() throws IOException {
        Path output = folder.resolve("out.vtu");
        Job job = job(NOTCHED).withSizes(Sizes.AUTOMATIC.withSize(0.2)).withOutputs(List.of(output));
        List<Double> fractions = new ArrayList<>();
        Set<String> stages = new LinkedHashSet<>();
        job.run((stage, fraction) -> {
            stages.add(stage);
            fractions.add(fraction);
        });
        assertThat(fractions).isSorted().startsWith(0.0).endsWith(1.0);
        assertThat(stages).hasSizeGreaterThan(4);
        Files.writeString(output, "earlier");

        for (String stage : stages) {
            assertThatThrownBy(() -> job.run(cancelAt(stage))).as(stage).isInstanceOf(CancellationException.class);
            assertThat(output).hasContent("earlier");
        }
    }

    @Test
    void aSaddleThatNoSingleDirectionLeavesGetsSeveralColumns() throws IOException {
        // Two bricks laid crosswise, each overhanging the other.
        JobResult result = job("o.fuse([(3, o.addBox(0, 0, 0, 2, 1, 1))], [(3, o.addBox(0, 0, 1, 1, 2, 1))])")
                .run(Progress.NONE);

        Mesh mesh = result.mesh();
        Integrity.assertSound(mesh);
        assertThat(IntStream.range(0, mesh.vertexCount())
                        .filter(v -> mesh.point(v).distance(new Vec3(1, 1, 1)) < 1e-3)
                        .count())
                .isGreaterThan(1);
        assertThat((double) result.figures().get("first_height_pct")).isGreaterThan(99);
    }

    @Test
    void aSurfaceOfQuadrilateralsThatDisagreeIsOrientedAndExtruded() throws IOException {
        Path cube = Files.writeString(folder.resolve("cube.obj"), """
                v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1
                f 1 2 3 4\nf 5 6 7 8\nf 1 5 6 2\nf 2 6 7 3\nf 3 7 8 4\ng lid\nf 4 8 5 1
                """);

        JobResult result = Job.extrude(cube)
                .withReading(ReadOptions.DEFAULTS.withScale(2))
                .withLayers(Layers.AUTOMATIC.withCount(1).withFirstHeight(0.1))
                .run(Progress.NONE);

        assertThat(result.figures()).containsEntry("hexahedra", 6);
        assertThat((double) result.figures().get("volume")).isCloseTo(2.2 * 2.2 * 2.2 - 8, within(1e-12));
        assertThat(result.mesh().patches()).extracting(Patch::name).containsExactly("wall", "lid", "front");
    }

    @Test
    void aPatchGetsItsOwnSize() throws IOException {
        Mesh mesh = Job.surface(Models.build(folder, "o.addBox(0, 0, 0, 1, 1, 1)"))
                .withPatches(rules("floor=z=0"))
                .withSizes(Sizes.AUTOMATIC.withSize(0.25).withSize("floor", 0.05))
                .run(Progress.NONE)
                .mesh();

        long onFloor = IntStream.range(0, mesh.faceCount())
                .filter(f -> mesh.patches().get(mesh.facePatch(f)).name().equals("floor"))
                .count();
        assertThat((double) onFloor).isCloseTo(4 / Math.sqrt(3) / 0.0025, withinPercentage(8));
        assertThat(mesh.faceCount() - onFloor).isLessThan(2 * onFloor);
    }

    @Test
    void optionsThatDoNotFitTheModelAreNamed() throws IOException {
        Job job = job(PIPE);

        assertRefused(job.withPatches(rules("inlet:open=x=7")), "'x=7' in the patch 'inlet' selects no face");
        assertRefused(job.withPatches(rules("a=1", "a:open=2")), "two kinds");
        assertRefused(job.withPatches(rules("all:open=1-3")), "no patch is a wall");
        assertRefused(job.withSizes(Sizes.AUTOMATIC.withSize("wing", 1)), "'wing', but the patches are wall");
        assertRefused(job.withSizes(Sizes.AUTOMATIC.withSize(1e-6)), "use a larger --size");
        assertRefused(
                job.withLayers(Layers.AUTOMATIC.withFirstHeight(1).withDistance(0.5)), "must exceed the first height");
    }

    private static void assertRefused(Job job, String message) {
        assertThatThrownBy(() -> job.run(Progress.NONE))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    private static Progress cancelAt(String last) {
        AtomicBoolean cancelled = new AtomicBoolean();
        return new Progress() {
            @Override
            public void advance(String stage, double fraction) {
                cancelled.compareAndSet(false, stage.equals(last));
            }

            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        };
    }

    private static List<PatchRule> rules(String... texts) {
        return Stream.of(texts).map(PatchRule::parse).toList();
    }

    private Job job(String python) throws IOException {
        return Job.extrude(Models.build(folder, python));
    }
}
