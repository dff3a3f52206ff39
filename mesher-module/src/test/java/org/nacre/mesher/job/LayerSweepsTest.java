package org.nacre.mesher.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.mesher.Integrity;
import org.nacre.mesher.format.CheckMesh;

/**
 * Hard shapes over their whole range, each turned, scaled and moved far from the origin. Every mesh must be valid and
 * keep its first layer on all of the wall.
 */
class LayerSweepsTest {
    private static final Layers STACK = Layers.AUTOMATIC.withCount(10).withGrowth(1.3);
    private static final double FIRST = 5e-4;
    private static final double THICKNESS = FIRST * (Math.pow(1.3, 10) - 1) / 0.3;
    private static final List<Vec3> SQUARE =
            List.of(Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(1, 1, 0), new Vec3(0, 1, 0));

    @TempDir
    Path folder;

    /** The angle is that of the flow: inside a sector of a cylinder below 180°, and round one above. */
    @ParameterizedTest
    @ValueSource(ints = {5, 10, 20, 45, 90, 150, 210, 270, 320, 345, 355})
    void wedges(int degrees) throws IOException {
        Shape shape = new Shape(degrees);
        double angle = Math.toRadians(Math.min(degrees, 360 - degrees));
        shape.addPrism(List.of(Vec3.ZERO, polar(1, -angle / 2), polar(1.2, 0), polar(1, angle / 2)), 0, 0.6, true);
        check(degrees < 180 ? Job.mesh(shape.write()) : shape.inFarField(), shape, 0.15);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.25, 0.5, 1, 2, 3})
    void gaps(double stacks) throws IOException {
        Shape shape = new Shape(Math.round(100 * stacks));
        shape.addPrism(SQUARE, 0, 0.3, true);
        shape.addPrism(
                SQUARE.stream()
                        .map(p -> p.times(0.8).plus(new Vec3(0.4, 0.1, 0)))
                        .toList(),
                0.3 + stacks * THICKNESS,
                0.6,
                true);
        JobResult result = check(shape.inFarField(), shape, 0.1);
        assertThat(result.figures().get("regions")).isEqualTo(1);
        // Nine layers of a tenth of the first height fit on it from a gap of 0.11 stacks. The gap
        // and one row of faces round it are 28% of the wall.
        assertThat((double) result.figures().get("all_layers_pct"))
                .isBetween(stacks < 0.11 ? 72.0 : 100, stacks < 0.11 ? 99.0 : 100);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 15, 40, 90})
    void aWedgeStandingOnAWall(int degrees) throws IOException {
        Shape shape = new Shape(degrees);
        double half = Math.toRadians(degrees / 2.0);
        shape.addPrism(
                SQUARE.stream()
                        .map(p -> new Vec3(1.2 * p.x() - 0.3, 1.4 * p.y() - 0.7, 0))
                        .toList(),
                -0.2,
                0,
                true);
        shape.addPrism(List.of(Vec3.ZERO, polar(0.6, -half), polar(0.6, half)), 0, 0.4, true);
        JobResult result = check(shape.inFarField(), shape, 0.12);
        assertThat(result.warnings()).anyMatch(text -> text.contains("were united"));
        assertThat((double) result.figures().get("all_layers_pct")).isEqualTo(100);
        assertThat(CheckMesh.run(result.mesh(), folder).faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.012, 0.025, 0.05, 0.1, 0.3})
    void aCappedPipe(double size) throws IOException {
        Shape shape = new Shape(Math.round(1000 * size));
        shape.addPrism(
                IntStream.range(0, 48)
                        .mapToObj(i -> polar(0.08, Math.PI * i / 24))
                        .toList(),
                0,
                0.4,
                false);
        JobResult result = check(Job.mesh(shape.write()).withFacets(Facets.AUTOMATIC.withCap(true)), shape, size);
        assertThat((double) result.figures().get("all_layers_pct")).isEqualTo(100);
    }

    private static JobResult check(Job job, Shape shape, double size) throws IOException {
        JobResult result = job.withSizes(Sizes.AUTOMATIC
                        .withSize(2 * shape.scale)
                        .withSize("wall", size * shape.scale)
                        .withProximity(0))
                .withLayers(STACK.withFirstHeight(FIRST * shape.scale))
                .run(Progress.NONE);
        Integrity.assertSound(result.mesh());
        assertThat((double) result.figures().get("first_height_pct")).isCloseTo(100, within(0.01));
        return result;
    }

    private static Vec3 polar(double radius, double angle) {
        return new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), 0);
    }

    /** Some prisms as an OBJ file, under a motion that follows from a seed. */
    private final class Shape {
        private final double scale;
        private final Vec3 x;
        private final Vec3 y;
        private final StringBuilder obj = new StringBuilder();

        Shape(long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            scale = Math.pow(10, random.nextInt(7) - 3);
            x = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            y = x.cross(new Vec3(1, 2, 3)).unit();
        }

        void addPrism(List<Vec3> profile, double bottom, double top, boolean closed) {
            for (int i = 0; i < profile.size(); i++) {
                Vec3 a = profile.get(i);
                Vec3 b = profile.get((i + 1) % profile.size());
                addFace(List.of(at(a, bottom), at(b, bottom), at(b, top), at(a, top)));
            }
            if (closed) {
                addFace(profile.stream().map(p -> at(p, top)).toList());
                addFace(IntStream.range(0, profile.size())
                        .mapToObj(i -> at(profile.get(profile.size() - 1 - i), bottom))
                        .toList());
            }
        }

        Path write() throws IOException {
            return Files.writeString(folder.resolve("shape.obj"), obj);
        }

        Job inFarField() throws IOException {
            return Job.mesh(write()).withDomain(Domain.INSIDE.withFarField(new FarField.Sphere(4 * scale)));
        }

        private Vec3 at(Vec3 point, double z) {
            return new Vec3(1e4, -3e3, 0)
                    .plus(point.x(), x)
                    .plus(point.y(), y)
                    .plus(z, x.cross(y))
                    .times(scale);
        }

        private void addFace(List<Vec3> corners) {
            corners.forEach(p -> obj.append("v " + p.x() + " " + p.y() + " " + p.z() + "\n"));
            obj.append(IntStream.range(-corners.size(), 0)
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(" ", "f ", "\n")));
        }
    }
}
