package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.Models;
import org.nacre.mesher.format.CheckMesh;
import org.nacre.mesher.mesh.Field;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;

/** Trailing edges, junctions and walls with different stacks. */
class HardWallsTest {
    private static final Layers STACK =
            Layers.AUTOMATIC.withCount(8).withFirstHeight(1e-3).withGrowth(1.4);

    @TempDir
    Path folder;

    /**
     * The wedge is a prism along z whose tip has the given angle. It stands on a plate, or is cut by a plane of
     * symmetry.
     */
    @ParameterizedTest
    @CsvSource({"5, false", "20, false", "50, false", "5, true", "20, true"})
    void aSharpTrailingEdgeGetsAFanAndNoSkewedCell(double degrees, boolean onPlate) throws IOException {
        String wedge = "w = tan(radians(" + degrees
                + ") / 2)\np = [o.addPoint(x, y, -0.1) for x, y in ((1, 0), (0, w), (0, -w))]\n"
                + "f = o.addPlaneSurface([o.addCurveLoop([o.addLine(p[i - 1], p[i]) for i in "
                + "range(3)])])\no.extrude([(2, f)], 0, 0, 0.7)\n";
        Domain domain = Domain.INSIDE.withFarField(FarField.parse("box:-2,-2,-2,3,2,2"));
        JobResult result = Job.mesh(
                        Models.build(folder, wedge + (onPlate ? "o.addBox(-0.4, -0.6, -0.3, 1.8, 1.2, 0.3)" : "")))
                .withDomain(onPlate ? domain : domain.withSymmetry(new AxisPlane(2, 0)))
                .withSizes(Sizes.AUTOMATIC.withSize(1).withSize("wall", 0.12).withProximity(0))
                .withLayers(STACK)
                .run(Progress.NONE);
        Integrity.assertSound(result.mesh());
        assertThat(CheckMesh.run(result.mesh(), folder).log()).contains("Mesh OK.");
        assertThat((int) result.figures().get("hexahedra")).isPositive();
        assertThat((double) result.figures().get("first_height_pct")).isGreaterThan(99.9);
        assertThat((double) result.figures().get("max_non_orthogonality")).isLessThan(85);
    }

    @Property(seed = "11", tries = 6)
    void aWedgeThatIsTurnedScaledAndFarAwayKeepsItsFirstHeightInsideAndOutside(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        double scale = Math.pow(10, random.nextInt(5) - 2);
        double half = Math.toRadians(2.5 + 40 * random.nextDouble() * random.nextDouble());
        Vec3 x = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        Vec3 y = x.cross(new Vec3(1, 2, 3)).unit();
        StringBuilder obj = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            Vec3 p = new Vec3(1e4, 0, 0)
                    .plus(i % 3 == 0 ? 1 : 0, x)
                    .plus(Math.tan(half) * (i % 3 == 0 ? 0 : 3 - 2 * (i % 3)), y)
                    .plus(i / 3, x.cross(y))
                    .times(scale);
            obj.append("v " + p.x() + " " + p.y() + " " + p.z() + "\n");
        }
        Path file = Files.writeString(
                Files.createTempFile("wedge", ".obj"), obj + "f 1 3 2\nf 4 5 6\nf 1 2 5 4\nf 2 3 6 5\nf 3 1 4 6\n");
        try {
            for (Job job : List.of(Job.extrude(file), Job.mesh(file))) {
                JobResult result = job.withSizes(Sizes.AUTOMATIC.withSize(0.15 * scale))
                        .withLayers(STACK.withFirstHeight(1e-4 * scale))
                        .run(Progress.NONE);
                Integrity.assertSound(result.mesh());
                assertThat((double) result.figures().get("first_height_pct")).isGreaterThan(99);
            }
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void eachWallGetsItsOwnStackAndTheyBlendWhereTheyMeet() throws IOException {
        Job job = Job.mesh(Models.build(folder, "o.addBox(0, 0, 0, 2, 1, 1)"))
                .withSizes(Sizes.AUTOMATIC.withSize(0.1))
                .withPatches(List.of(PatchRule.parse("end=x=0")))
                .withLayers(STACK.withPatch("end", STACK.withCount(6).withFirstHeight(2e-4)));
        JobResult result = job.run(Progress.NONE);
        Mesh mesh = result.mesh();
        Integrity.assertSound(mesh);
        Function<String, Field> field = name -> mesh.fields().stream()
                .filter(f -> f.name().equals(name))
                .findFirst()
                .orElseThrow();
        for (int f = 0; f < mesh.faceCount(); f++) {
            double x = Faces.middle(mesh, f).x();
            assertThat(field.apply("layers").value(f, 0)).isEqualTo(8);
            assertThat(field.apply("first_height").value(f, 0))
                    .isBetween(x > 1.2 ? 0.98e-3 : 1.96e-4, x < 0.1 ? 2.8e-4 : 1.02e-3);
            if (x > 0.1 && x < 0.3) {
                assertThat(field.apply("loss").value(f, 0)).as("blending").isEqualTo(5);
            }
        }
        assertThat(result.warnings()).anyMatch(text -> text.contains("Every wall gets 8 layers"));
        assertThat(result.summary()).anyMatch(line -> line.contains("end: 100%"));
        assertThatThrownBy(() -> job.withLayers(STACK.withPatch("lid", STACK)).run(Progress.NONE))
                .hasMessageContaining("no wall has that name");
    }
}
