package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.brep.LengthUnit;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.cad.kernel.ReadOptions;
import org.nacre.mesher.Models;

class RecipesTest {
    /** Users have stored recipes like this one. It must mean the same in every later release. */
    private static final String FORMAT_1 = """
            format = 1
            task = "extrude"
            input = "cad/my wing.step"
            outputs = ["a.vtu", "case/a.foam"]

            [reading]
            units = "m"
            scale = 2.0
            timeout = 1.5
            sew = 0.001

            [facets]
            remesh = false
            cap = true
            sharp-angle = 50.0

            [domain]
            farfield = "box:-1.0,-2.0,-3.0,4.0,5.0,6.0"
            symmetry = "y=0.1"

            [[patches]]
            name = "Einla\u00df \\u0022#1\\u0022"
            kind = "open"
            faces = ["3-7", "x=0"]

            [[periodic]]
            first = "a"
            second = "b"
            origin = [0.0, 0.0, 0.0]
            axis = [0.0, 0.0, 1.0]

            [sizes]
            size = 0.30000000000000004
            min-size = 1.0E-5
            curvature = 36
            gradation = 1.1
            deviation = 0.002
            proximity = 2.0
            anisotropy = 4.0
            refine = ["line:0.0,0.0,0.0,1.0,2.0,3.0,0.0=0.5"]
            background = "sizes.vtu"

            [sizes.patches]
            "a.b" = 0.01

            [layers]
            count = 7
            distance = 0.2
            spacing = "tanh"
            side = "in"
            side-direction = [0.0, 1.0, 0.0]

            [layers.flow]
            y-plus = 1.0
            speed = 50.0
            length = 0.8
            viscosity = 1.5E-5

            [layers.patches."flap"]
            count = 10
            first-height = 0.5
            growth = 1.3
            spacing = "geometric"
            side = "out"
            adapt-front = true
            isotropic = true
            """;

    @TempDir
    Path folder;

    @Test
    void formatOneIsReadWholeAndWrittenTheSame() throws IOException {
        Job job = Job.extrude(folder.resolve("cad/my wing.step"))
                .withOutputs(List.of(folder.resolve("a.vtu"), folder.resolve("case/a.foam")))
                .withReading(ReadOptions.DEFAULTS
                        .withUnit(LengthUnit.METRE)
                        .withScale(2)
                        .withTimeLimit(Duration.ofMillis(1500))
                        .withSewing(0.001))
                .withFacets(new Facets(Optional.of(false), true, 50))
                .withPeriodic(List.of(PeriodicRule.parse("a,b:z")))
                .withDomain(Domain.INSIDE
                        .withFarField(FarField.parse("box:4,5,6,-1,-2,-3"))
                        .withSymmetry(new AxisPlane(1, 0.1)))
                .withPatches(List.of(PatchRule.parse("Einla\u00df \"#1\":open=3-7,x=0")))
                .withSizes(Sizes.AUTOMATIC
                        .withSize(0.1 + 0.2)
                        .withMinSize(1e-5)
                        .withCurvature(36)
                        .withGradation(1.1)
                        .withSize("a.b", 0.01)
                        .withDeviation(0.002)
                        .withProximity(2)
                        .withAnisotropy(4)
                        .withSources(List.of(SizeSource.parse("line:0,0,0,1,2,3=0.5")))
                        .withBackground(folder.resolve("sizes.vtu")))
                .withLayers(Layers.AUTOMATIC
                        .withCount(7)
                        .withDistance(0.2)
                        .withLaw(Layers.Law.TANH)
                        .withSide(Layers.Side.IN)
                        .withSideDirection(new Vec3(0, 1, 0))
                        .withWallUnits(new WallUnits(1, 50, 0.8, 1.5e-5))
                        .withPatch(
                                "flap",
                                Layers.AUTOMATIC
                                        .withFirstHeight(0.5)
                                        .withGrowth(1.3)
                                        .withAdaptFront(true)
                                        .withIsotropic(true)));
        Path file = folder.resolve("job.toml");
        assertThat(Recipes.read(Files.writeString(file, FORMAT_1))).isEqualTo(job);
        assertThat(Recipes.read(Files.writeString(file, FORMAT_1.replace("\n", "\r\n"), StandardCharsets.UTF_16)))
                .isEqualTo(job);
        Recipes.write(job, file);
        assertThat(Files.readString(file)).endsWith(FORMAT_1);
    }

    @Test
    void aRecipeInALinkedFolderNamesItsNeighboursPlainlyAndFindsTheRest() throws IOException {
        Path real = Files.createDirectories(folder.resolve("deep/down"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);
        Path beyond = Files.createFile(folder.resolve("a.vtu"));
        Recipes.write(Job.mesh(link.resolve("wing.step")).withOutputs(List.of(beyond)), link.resolve("job.toml"));
        assertThat(real.resolve("job.toml")).content().contains("input = \"wing.step\"");
        assertThat(Recipes.read(link.resolve("job.toml")).outputs().get(0).toRealPath())
                .isEqualTo(beyond.toRealPath());
    }

    @Test
    void aSavedJobGivesTheSameBytesOnOtherThreads() throws IOException {
        Job job = Job.mesh(Models.build(folder, "o.addTorus(0, 0, 0, 1, 0.4)"))
                .withDomain(Domain.INSIDE.withSymmetry(new AxisPlane(0, 0)))
                .withLayers(Layers.AUTOMATIC.withCount(3).withFirstHeight(0.01).withGrowth(1.3))
                .withOutputs(List.of(folder.resolve("out.msh")));
        Recipes.write(job, folder.resolve("jobs/torus.toml"));
        job.withThreads(1).run(Progress.NONE);
        Files.move(folder.resolve("out.msh"), folder.resolve("first.msh"));
        Recipes.read(folder.resolve("jobs/torus.toml")).withThreads(5).run(Progress.NONE);
        assertThat(folder.resolve("out.msh")).hasSameBinaryContentAs(folder.resolve("first.msh"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "min-size | min_size | line 34: [sizes] has no key 'min_size'; did you mean 'min-size'?",
                "[layers] | [layer] | did you mean 'layers'?",
                "format = 1 | format = 99 | it has format 99",
                "format = 1 | # | needs the key 'format'",
                "count = 7 | count = 7.5 | line 47: count: write a whole number",
                "count = 7 | count = = | line 47: ",
                "gradation = 1.1 | gradation = 0.9 | line 36: gradation: the gradation must be above 1",
                "speed = 50.0 | # | [layers.flow] needs the key 'speed'",
                "tanh | linear | write one of [geometric, tanh]"
            })
    void aMistakeIsToldWithItsLine(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("job.toml"), FORMAT_1.replace(right, wrong));
        assertThatThrownBy(() -> Recipes.read(file))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll(file.toString(), message);
    }
}
