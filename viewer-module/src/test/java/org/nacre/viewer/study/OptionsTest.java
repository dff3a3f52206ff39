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
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.format.MeshFiles;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.PatchRule;
import org.nacre.mesher.job.Recipes;
import org.nacre.mesher.mesh.Patch;
import org.nacre.viewer.render.Scene;

class OptionsTest {
    @TempDir
    private Path folder;

    private Model model;
    private Job start;
    private Setup setup;

    /** A tetrahedron with three named parts, in a job with some options set. */
    @BeforeEach
    void open() throws IOException {
        Path file = Files.writeString(
                folder.toRealPath().resolve("tet.obj"),
                "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n"
                        + "g floor\nf 1 3 2\ng sides\nf 1 2 4\nf 3 1 4\ng <html>lid\nf 2 3 4\n");
        model = Model.of(new Scene(MeshFiles.read(file)));
        start = Job.mesh(file)
                .withReading(ReadOptions.DEFAULTS.withTimeLimit(Duration.ofSeconds(7)))
                .withLayers(Layers.AUTOMATIC.withSideDirection(new Vec3(0, 0, 1)));
        setup = new Setup(start, Optional.empty(), () -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MESH         | Task           | extrude
            MESH         | Unit           | in
            MESH         | Scale          | 0.001
            MESH         | Far field      | sphere:2.5
            MESH         | Symmetry       | y=0.5
            MESH         | Outputs        | a.vtu; case/a.foam
            MESH         | Size           | 0.25
            MESH         | Min size       | 1e-5
            MESH         | Curvature      | 0
            MESH         | Gradation      | 1.5
            MESH         | Layers         | 3
            MESH         | First height   | 1.2345678e-6
            MESH         | Growth         | 1.1
            MESH         | Distance       | 2
            MESH         | Spacing        | tanh
            MESH         | Isotropic      | yes
            MESH         | Refine         | sphere:0.0,0.0,1.0,2.0=0.1; sphere:1.0,0.0,0.0,0.5=0.2
            MESH         | Deviation      | 0.01
            MESH         | Proximity      | 5
            MESH         | Anisotropy     | 4
            MESH         | Background     | sizes.vtu
            MESH         | Sew            | 0
            MESH         | Read timeout   | 1.5
            MESH         | Periodic       | a,b; c,d:0,0,0,0,0,1
            MESH         | Remesh         | no
            MESH         | Cap            | yes
            MESH         | Sharp angle    | 20
            MESH         | Faces          | 3, 5-7
            EXTRUDE      | Side           | in
            EXTRUDE      | Side direction | 0,-1,0.5
            GRID         | Points         | 17x9
            GRID         | Corners        | 0,0,0; 1,0,0; 1,1,0.5; 0,1,0
            GRID         | Clusters       | jmin=0.001; i:0.3=0.01
            GRID         | Method         | hermite
            MARCH        | Boundaries     | jmin=constrained; 2:imin=fixed:-1.0,0.0,0.0
            MARCH        | Adapt lines    | yes
            MARCH        | Topology       | c
            MARCH        | Span           | 0
            MARCH        | Outer          | far.xyz
            ADAPT        | Metrics        | m.sol; size
            ADAPT        | Fields         | flow.vtu:p; Mach
            ADAPT        | Solutions      | case/0.5
            ADAPT        | Windows        | 1.sol,2.sol; b.mesh=3.sol
            ADAPT        | CAD            | wing.step
            ADAPT        | Complexity     | 4000
            ADAPT        | Recovery       | fit
            ADAPT        | Min size       | 0.01
            ADAPT        | Max size       | 3
            ADAPT        | Max aspect     | 50
            ADAPT        | Gradation      | 2
            ADAPT        | Deviation      | 0.1
            ADAPT        | First height   | 0.001
            ADAPT        | Sharp angle    | 30
            ADAPT        | Keep           | inlet; outlet
            REDISTRIBUTE | Solution       | a.q
            REDISTRIBUTE | Method         | parabolic
            REDISTRIBUTE | Weights        | modified
            REDISTRIBUTE | Variables      | pressure, mach
            REDISTRIBUTE | Strength       | 2.5
            REDISTRIBUTE | Smoothing      | 7
            REDISTRIBUTE | Wall layers    | 3
            REDISTRIBUTE | Sharp angle    | 20
            REDISTRIBUTE | Hold           | 1:2,3-4,5; inlet
            """)
    void anOptionIsSavedAndCanBeSetBackWithNothingElseLost(Job.Task task, String name, String text) throws IOException {
        setup.suggest(task);
        start = setup.job();
        List<Option.Group<Job>> sheet = JobOptions.groups(start);
        Option<Job> option = find(sheet, name);
        set(sheet, name, text);
        assertThat(setup.isModified()).isTrue();
        Path recipe = start.input().resolveSibling("job.toml");
        setup.save(recipe);
        assertThat(setup.isModified()).isFalse();
        assertThat(option.getter().apply(Recipes.read(recipe))).isEqualTo(text);

        set(sheet, name, option.getter().apply(start));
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
        assertThatThrownBy(() -> set(JobOptions.groups(start), name, text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
        assertThat(setup.job()).isEqualTo(start);
        assertThat(setup.history().canUndo()).isFalse();
    }

    @Test
    void theSheetHasTheOptionsOfTheTaskAndAnyOtherThatIsSet() {
        Job march = Job.march(start.input());
        assertThat(JobOptions.groups(march))
                .extracting(Option.Group::title)
                .containsExactly("Job", "Layers", "March", "Grid", "Model");
        assertThat(JobOptions.groups(march).get(0).options())
                .extracting(Option::name)
                .doesNotContain("Far field");

        Job refused = march.withDomain(Domain.INSIDE.withFarField(new FarField.Sphere(2)));
        assertThat(find(JobOptions.groups(refused), "Far field").setter().apply(refused, ""))
                .isEqualTo(march);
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
