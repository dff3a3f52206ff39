package org.nacre.viewer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.JLabel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.PatchRule;
import org.nacre.mesher.job.Recipes;
import org.nacre.mesher.mesh.Patch;

class OptionsTest {
    @TempDir
    private Path folder;

    private Model model;
    private Job start;
    private Setup setup;

    /** A tetrahedron with three named parts, in a job with options that no window shows. */
    @BeforeEach
    void open() throws IOException {
        Path file = Files.writeString(
                folder.toRealPath().resolve("tet.obj"),
                "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n"
                        + "g floor\nf 1 3 2\ng sides\nf 1 2 4\nf 3 1 4\ng <html>lid\nf 2 3 4\n");
        model = Model.of(MeshFiles.read(file));
        start = Job.mesh(file)
                .withReading(ReadOptions.DEFAULTS.withTimeLimit(Duration.ofSeconds(7)))
                .withLayers(Layers.AUTOMATIC.withSideDirection(new Vec3(0, 0, 1)));
        setup = new Setup(start, Optional.empty(), () -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Task         | extrude
            Unit         | in
            Scale        | 0.001
            Far field    | sphere:2.5
            Symmetry     | y=0.5
            Outputs      | a.vtu; case/a.foam
            Size         | 0.25
            Min size     | 1e-5
            Curvature    | 0
            Gradation    | 1.5
            Layers       | 3
            First height | 1.2345678e-6
            Growth       | 1.1
            Thickness    | 2
            Spacing      | tanh
            Side         | in
            Sources      | sphere:0.0,0.0,1.0,2.0=0.1; sphere:1.0,0.0,0.0,0.5=0.2
            Deviation    | 0.01
            Proximity    | 5
            Anisotropy   | 4
            Sewing       | 0
            Periodic     | a,b; c,d:0,0,0,0,0,1
            Remesh       | no
            Cap          | yes
            Sharp angle  | 20
            Grid faces   | 3, 5-7
            Grid points  | 17x9
            Corners      | 0,0,0; 1,0,0; 1,1,0.5; 0,1,0
            Clusters     | jmin=0.001; i:0.3=0.01
            Grid method  | hermite
            Open sides   | jmin=constrained; 2:imin=fixed:-1.0,0.0,0.0
            Adapt lines  | yes
            Topology     | c
            Span         | 0
            Metrics      | m.sol; size
            Fields       | flow.vtu:p; Mach
            Solutions    | case/0.5
            Time windows | 1.sol,2.sol; b.mesh=3.sol
            CAD model    | wing.step
            Complexity   | 4000
            Recovery     | fit
            Ridge angle  | 30
            Kept patches | inlet; outlet
            """)
    void anOptionIsSavedAndCanBeSetBackWithNothingElseLost(String name, String text) throws IOException {
        Option<Job> option = find(JobOptions.groups(), name);
        set(JobOptions.groups(), name, text);
        assertThat(setup.isModified()).isTrue();
        Path recipe = start.input().resolveSibling("job.toml");
        setup.save(recipe);
        assertThat(setup.isModified()).isFalse();
        assertThat(option.getter().apply(Recipes.read(recipe))).isEqualTo(text);

        set(JobOptions.groups(), name, option.getter().apply(start));
        assertThat(setup.job()).isEqualTo(start);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Size      | 1,5    | no comma
            Size      | -1     | positive
            Layers    | 2.5    | whole number
            Far field | ball:3 | sphere:R
            Symmetry  | y      | such as y=0
            """)
    void aBadValueIsExplainedAndLeavesNoTrace(String name, String text, String message) {
        assertThatThrownBy(() -> set(JobOptions.groups(), name, text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
        assertThat(setup.job()).isEqualTo(start);
        assertThat(setup.history().canUndo()).isFalse();
    }

    @Test
    void aPatchKeepsItsKindSizeAndStackThroughARenameAndEveryStepCanBeUndone() {
        set(patch("floor"), "Size", "0.1");
        set(patch("floor"), "Layers", "4");
        set(patch("floor"), "Name", "ground");
        set(patch("sides"), "Kind", "symmetry");
        Job end = setup.job();
        assertThat(end.patches())
                .containsExactlyInAnyOrder(PatchRule.parse("ground=floor"), PatchRule.parse("sides:symmetry=sides"));
        assertThat(end.sizes().patchSizes()).isEqualTo(Map.of("ground", 0.1));
        assertThat(end.layers().patches()).containsOnlyKeys("ground");
        assertThat(end.layers().patches().get("ground").count()).isEqualTo(4);
        assertThatThrownBy(() -> set(patch("ground"), "Name", "sides")).hasMessageContaining("already");

        for (int step = 0; step < 4; step++) {
            setup.history().undo();
        }
        assertThat(setup.isModified()).isFalse();
        for (int step = 0; step < 4; step++) {
            setup.history().redo();
        }
        assertThat(setup.job()).isEqualTo(end);
    }

    @Test
    void namingFacesTakesThemFromOtherPatchesAndDropsOneThatIsLeftEmpty() {
        Job job = start.withPatches(List.of(PatchRule.parse("in:open=z=0,x=-50"), PatchRule.parse("old=sides")))
                .withSizes(start.sizes().withSize("old", 1));
        assertThat(model.scene(job).labels().patches()).containsExactly("in", "old", "<html>lid");

        job = PatchEdits.assign(job, new Patch("new", Patch.Kind.WALL), model.terms(Set.of(1, 2)));
        assertThat(model.scene(job).labels().patches()).containsExactly("new", "<html>lid");
        assertThat(model.patches(job)).extracting(Patch::name).containsExactly("new", "<html>lid", "in");
        assertThat(job.sizes().patchSizes()).isEmpty();
        assertThat(model.patchOf(PatchEdits.remove(job, "new"), 1)).isEqualTo(new Patch("in", Patch.Kind.OPEN));
    }

    @Test
    void aNameThatLooksLikeHtmlStaysText() {
        assertThat(new JLabel(Html.plain("<html><b>lid")).getClientProperty("html"))
                .isNull();
    }

    private List<Option.Group<Job>> patch(String name) {
        return new PatchOptions(model, name).groups();
    }

    private void set(List<Option.Group<Job>> groups, String name, String text) {
        setup.edit(name, job -> find(groups, name).setter().apply(job, text));
    }

    private static Option<Job> find(List<Option.Group<Job>> groups, String name) {
        return groups.stream()
                .flatMap(group -> group.options().stream())
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
