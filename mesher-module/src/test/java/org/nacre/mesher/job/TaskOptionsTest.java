package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cad.geometry.Vec3;

/** Users have stored recipes with these tables of format 1. They must mean the same in every later release. */
class TaskOptionsTest {
    private static final String GRID = """
            [grid]
            faces = ["3", "y=0"]
            points = "9x17"
            corners = [[0.0, 0.0, 1.0], [2.0, 0.0, 1.0], [2.0, 3.0, 1.0], [0.0, 3.0, 1.0]]
            curvature-weight = 2.0
            clusters = ["jmax=1.0E-5", "i:0.25=0.1"]
            method = "hermite"
            control = "none"
            orthogonality = "neumann"
            """;

    private static final String MARCH = """
            [march]
            boundaries = ["2:imin=fixed:-1.0,0.0,1.0E-9", "all=floating", "jmax=constrained"]
            outer = "far/b.xyz"
            smoothing = 2.0
            spreading = 0.5
            adapt-lines = true
            topology = "c"
            points = 99
            span = 0.0
            """;

    private static final String ADAPT = """
            [adapt]
            metrics = ["a.sol", "0.5:", "m"]
            fields = ["flow.vtu:p", ":thermo:rho"]
            solutions = ["u.sol"]
            complexity = 10.0
            norm = 4.0
            recovery = "fit"
            windows = ["1.sol,2.sol", "b.mesh=3.sol"]
            window = 2
            min-size = 0.1
            max-size = 2.0
            max-aspect = 50.0
            gradation = 1.5
            cad = "a.step"
            sharp-angle = 30.0
            curvature = 12
            deviation = 0.01
            keep = ["in"]
            first-height = 1.0E-5
            growth = 1.2
            walls = ["wing"]
            """;

    private static final String REDISTRIBUTE = """
            [redistribute]
            solution = "a.q"
            method = "parabolic"
            weights = "modified"
            variables = ["pressure", "mach"]
            strength = 2.5
            smoothing = 7
            wall-layers = 3
            sharp-angle = 20.0
            hold = ["1:2,3-4,5", "inlet"]
            """;

    @TempDir
    Path folder;

    private Path path(String name) {
        return folder.resolve(name);
    }

    private Job read(String task, String table) throws IOException {
        return Recipes.read(
                Files.writeString(path("job.toml"), "format = 1\ntask = \"" + task + "\"\ninput = \"in\"\n" + table));
    }

    private String written(Job job) throws IOException {
        Recipes.write(job, path("job.toml"));
        return Files.readString(path("job.toml"));
    }

    private void assertStored(String task, String table, Job job) throws IOException {
        assertThat(read(task, table)).isEqualTo(job);
        assertThat(written(job)).endsWith(table);
    }

    @Test
    void theTableOfAGridIsReadWholeAndWrittenTheSame() throws IOException {
        Gridding options = Gridding.AUTOMATIC
                .withFaces(List.of("3", "y=0"))
                .withPoints(new Gridding.Points(9, 17))
                .withCorners(List.of(new Vec3(0, 0, 1), new Vec3(2, 0, 1), new Vec3(2, 3, 1), new Vec3(0, 3, 1)))
                .withCurvatureWeight(2)
                .withClusters(List.of(new Gridding.Cluster(1, 1, 1e-5), new Gridding.Cluster(0, 0.25, 0.1)))
                .withMethod(Gridding.Method.HERMITE)
                .withControl(Gridding.Control.NONE)
                .withOrthogonality(Gridding.Orthogonality.NEUMANN);
        assertStored("grid", GRID, Job.grid(path("in")).withGridding(options));
        assertThat(read("grid", GRID.replace("\"3\"", "3")).gridding()).isEqualTo(options);
    }

    @Test
    void theTableOfAMarchIsReadWholeAndWrittenTheSame() throws IOException {
        Marching options = Marching.AUTOMATIC
                .withBoundaries(List.of(
                        new SideRule(2, "imin", SideRule.Kind.FIXED, new Vec3(-1, 0, 1e-9)),
                        new SideRule(0, "all", SideRule.Kind.FLOATING, Vec3.ZERO),
                        new SideRule(0, "jmax", SideRule.Kind.CONSTRAINED, Vec3.ZERO)))
                .withOuter(path("far/b.xyz"))
                .withSmoothing(2)
                .withSpreading(0.5)
                .withAdaptLines(true)
                .withTopology(Marching.Topology.C)
                .withPoints(99)
                .withSpan(0);
        assertStored("march", MARCH, Job.march(path("in")).withMarching(options));
    }

    @Test
    void theTableOfAnAdaptationIsReadWholeAndWrittenTheSame() throws IOException {
        Adaptation options = Adaptation.AUTOMATIC
                .withMetrics(
                        List.of(FieldSource.of(path("a.sol")), FieldSource.of(path("0.5")), FieldSource.named("m")))
                .withFields(
                        List.of(new FieldSource(Optional.of(path("flow.vtu")), "p"), FieldSource.named("thermo:rho")))
                .withSolutions(List.of(path("u.sol")))
                .withComplexity(10)
                .withNorm(4)
                .withRecovery(Adaptation.Recovery.FIT)
                .withWindows(List.of(
                        new TimeWindow(Optional.empty(), List.of(path("1.sol"), path("2.sol"))),
                        new TimeWindow(Optional.of(path("b.mesh")), List.of(path("3.sol")))))
                .withWindow(2)
                .withMinSize(0.1)
                .withMaxSize(2)
                .withMaxAspect(50)
                .withGradation(1.5)
                .withCad(path("a.step"))
                .withSharpAngle(30)
                .withCurvature(12)
                .withDeviation(0.01)
                .withKept(List.of("in"))
                .withFirstHeight(1e-5)
                .withGrowth(1.2)
                .withWalls(List.of("wing"));
        assertStored("adapt", ADAPT, Job.adapt(path("in")).withAdaptation(options));
    }

    @Test
    void theTableOfARedistributionIsReadWholeAndWrittenTheSame() throws IOException {
        Redistribution options = Redistribution.AUTOMATIC
                .withSolution(path("a.q"))
                .withMethod(Redistribution.Method.PARABOLIC)
                .withWeights(Redistribution.Weights.MODIFIED)
                .withVariables(List.of("pressure", "mach"))
                .withStrength(2.5)
                .withSmoothing(7)
                .withWallLayers(3)
                .withSharpAngle(20)
                .withHolds(List.of("1:2,3-4,5", "inlet"));
        assertStored("redistribute", REDISTRIBUTE, Job.redistribute(path("in")).withRedistribution(options));
    }

    @Test
    void aRecipeStatesTheDefaultsOfItsOwnTask() throws IOException {
        assertThat(written(Job.grid(path("in")))).contains("points = \"65x33\"").doesNotContain("[march]");
        assertThat(written(Job.redistribute(path("in")))).contains("strength = 2.0");
    }

    @Test
    void aMistakeIsToldWithItsLine() {
        assertThatThrownBy(() -> read("march", MARCH.replace("0.5", "3")))
                .hasMessageContaining("line 8: spreading: the spreading must be from 0 to 2, not 3");
        assertThatThrownBy(() -> read("adapt", ADAPT.replace("keep", "kept")))
                .hasMessageContaining("line 21: [adapt] has no key 'kept'; did you mean 'keep'?");
    }

    @Test
    void anOptionGoesBackToItsDefault() {
        Adaptation options = Adaptation.AUTOMATIC.withMinSize(0.1).withNorm(4);
        assertThat(options.without("min-size").withNorm(2))
                .isEqualTo(Adaptation.AUTOMATIC)
                .hasSameHashCodeAs(Adaptation.AUTOMATIC)
                .isNotEqualTo(options)
                .isNotEqualTo(Marching.AUTOMATIC);
        assertThatThrownBy(() -> options.without("minSize")).hasMessage("there is no option 'minSize'");
    }
}
