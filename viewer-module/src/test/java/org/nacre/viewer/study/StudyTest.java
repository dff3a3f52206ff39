package org.nacre.viewer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.EventQueue;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.Sizes;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.viewer.render.Scene;

class StudyTest {
    private static final String OCTAHEDRON = """
            v 1 0 0
            v 0 1 0
            v -1 0 0
            v 0 -1 0
            v 0 0 1
            v 0 0 -1
            f 1 2 5
            f 2 3 5
            f 3 4 5
            f 4 1 5
            f 2 1 6
            f 3 2 6
            f 4 3 6
            f 1 4 6
            """;

    @TempDir
    private Path folder;

    @Test
    void opensASurfaceGrowsLayersAndExportsThem() throws Exception {
        Study study = opened("body.obj", OCTAHEDRON);
        assertThat(study.model().orElseThrow().facts().contents()).isEqualTo("8 faces, 1 patch");

        finish(study, () -> extrude(study));
        Mesh layers = study.mesh().orElseThrow().mesh();
        assertThat(layers.cellCount()).isPositive().isEqualTo(3 * layers.faceCount() / 2);

        Path target = folder.resolve("body.vtu");
        finish(study, () -> study.export(target));
        assertThat(Files.readString(target, StandardCharsets.ISO_8859_1)).contains("NumberOfCells=");
        assertThat(study.report()).endsWith(Note.plain("Wrote " + target));
    }

    @Test
    void aSurfaceGridIsMarchedAndTheResultRedistributedToASolutionBesideIt() throws Exception {
        Study plate = opened("plate.xyz", "1\n3 3 1\n0 1 2 0 1 2 0 1 2\n0 0 0 1 1 1 2 2 2\n0 0 0 0 0 0 0 0 0\n");
        assertThat(plate.setup().job().task()).isEqualTo(Job.Task.MARCH);
        assertThat(plate.setup().isModified()).isFalse();
        assertThat(plate.patchedModel()).isEmpty();
        run(plate, Map.of("Layers", "2", "Outputs", "block.xyz"));
        assertThat(plate.mesh().orElseThrow().labels().patches())
                .containsExactlyInAnyOrder("wall", "sides", "farfield");

        Files.writeString(folder.resolve("block.q"), "1\n3 3 3\n2 0 0 0\n" + "1 ".repeat(5 * 27));
        Study block = opened(folder.resolve("block.xyz"));
        assertThat(block.setup().job().task()).isEqualTo(Job.Task.REDISTRIBUTE);
        run(block, Map.of("Solution", "block.q"));
        assertThat(block.mesh().orElseThrow().colours()).containsKey("Density");
    }

    @Test
    void tetrahedraAreAdapted() throws Exception {
        Study study = opened(
                "tet.mesh",
                "MeshVersionFormatted 2\nDimension 3\nVertices 4\n0 0 0 0\n1 0 0 0\n0 1 0 0\n0 0 1 "
                        + "0\nTetrahedra 1\n1 2 3 4 0\nEnd\n");
        assertThat(study.setup().job().task()).isEqualTo(Job.Task.ADAPT);
        run(study, Map.of("Complexity", "20"));
        assertThat(study.mesh().orElseThrow().mesh().cellCount()).isGreaterThan(50);
    }

    @Test
    void aBadFileGivesAnErrorThatNamesIt() throws Exception {
        Study study = opened("broken.step", "This is no model.");
        assertThat(study.mesh()).isEmpty();
        Note last = study.report().get(study.report().size() - 1);
        assertThat(last.kind()).isEqualTo(Note.Kind.ERROR);
        assertThat(last.text()).contains("broken.step").doesNotContain("Exception");
    }

    @Test
    void aCancelledRunLeavesTheEarlierMeshAndSaysSo() throws Exception {
        Study study = opened("body.obj", OCTAHEDRON);
        Scene earlier = study.mesh().orElseThrow();
        finish(study, () -> {
            extrude(study);
            study.cancel();
        });
        assertThat(study.mesh()).containsSame(earlier);
        assertThat(study.report()).extracting(Note::text).endsWith("Cancelled.");
    }

    @Test
    void workThatCannotStopIsLeftBehindOnACancel() {
        var never = new CountDownLatch(1);
        var task = new Task("");
        task.cancel();
        assertThatThrownBy(() -> Task.abandonable(() -> never.await(1, TimeUnit.DAYS), task))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aFailureLinksToItsExactPlaceAndAnyOtherNoteToTheOneItNames() {
        var place = new Vec3(1000.123456789, -2e-7, 0);
        Note failure = Task.explain(new MeshingException("A cell is inverted", place, 3, ""));
        Note.Link link = failure.links().get(0);
        assertThat(link.place()).isEqualTo(place);
        assertThat(failure.text().substring(link.start(), link.end())).isEqualTo(place.toString());
        assertThat(Note.warning(failure.text()).links())
                .extracting(Note.Link::place)
                .containsExactly(new Vec3(1000.12, -2e-7, 0));
    }

    private Study opened(String name, String content) throws Exception {
        return opened(Files.writeString(folder.resolve(name), content));
    }

    private static Study opened(Path file) throws Exception {
        var study = Study.of(file);
        finish(study, study::open);
        return study;
    }

    /** Fills in some lines of the job's sheet, and runs it. */
    private static void run(Study study, Map<String, String> lines) throws Exception {
        finish(study, () -> {
            JobOptions.groups(study.setup().job()).stream()
                    .flatMap(group -> group.options().stream())
                    .filter(option -> lines.containsKey(option.name()))
                    .forEach(option ->
                            study.setup().edit("", job -> option.setter().apply(job, lines.get(option.name()))));
            study.run();
        });
        assertThat(study.report()).noneMatch(note -> note.kind() == Note.Kind.ERROR);
    }

    private static void extrude(Study study) {
        study.setup()
                .edit(
                        "",
                        job -> Job.extrude(job.input())
                                .withSizes(Sizes.AUTOMATIC.withSize(0.5))
                                .withLayers(Layers.AUTOMATIC.withCount(3).withFirstHeight(0.01)));
        study.run();
    }

    /** Starts a task on the event thread, and waits for the study to be idle again. */
    private static void finish(Study study, Runnable start) throws Exception {
        var idle = new CompletableFuture<Void>();
        EventQueue.invokeAndWait(() -> {
            start.run();
            study.follow(() -> {
                if (!study.isBusy()) {
                    idle.complete(null);
                }
            });
        });
        idle.get(3, TimeUnit.MINUTES);
    }
}
