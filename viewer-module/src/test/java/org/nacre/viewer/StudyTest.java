package org.nacre.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.mesher.job.Layers;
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
        assertThat(study.facts().orElseThrow().contents()).isEqualTo("8 faces, 1 patch");

        finish(study, () -> study.run(layers(3)));
        assertThat(study.scene().orElseThrow().mesh().cellCount()).isEqualTo(24);

        Path target = folder.resolve("body.vtu");
        finish(study, () -> study.export(target));
        assertThat(Files.readString(target, StandardCharsets.ISO_8859_1)).contains("NumberOfCells=");
        assertThat(study.report()).endsWith(Note.plain("Wrote " + target));
    }

    @Test
    void aBadFileGivesAnErrorThatNamesIt() throws Exception {
        Study study = opened("broken.step", "This is no model.");
        assertThat(study.scene()).isEmpty();
        Note last = study.report().get(study.report().size() - 1);
        assertThat(last.kind()).isEqualTo(Note.Kind.ERROR);
        assertThat(last.text()).contains("broken.step").doesNotContain("Exception");
    }

    @Test
    void aCancelledRunLeavesTheEarlierMeshAndSaysSo() throws Exception {
        Study study = opened("body.obj", OCTAHEDRON);
        Scene earlier = study.scene().orElseThrow();
        finish(study, () -> {
            study.run(layers(3));
            study.cancel();
        });
        assertThat(study.scene()).containsSame(earlier);
        assertThat(study.report()).extracting(Note::text).endsWith("Cancelled.", "The mesh shown is the earlier one.");
    }

    private Study opened(String name, String content) throws Exception {
        var study = new Study(Files.writeString(folder.resolve(name), content));
        finish(study, study::open);
        return study;
    }

    private static Settings layers(int count) {
        Map<Field, String> texts = Map.of(Field.LAYERS, "" + count, Field.FIRST_HEIGHT, "0.01");
        return Settings.parse(true, Optional.empty(), Layers.Side.OUT, texts);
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
