package org.nacre.mesher.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.SampleMeshes;

class CellShapeTest {
    @Property(seed = "2")
    void aWarpedFaceIsTheFanRoundItsMiddle(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 3 + random.nextInt(3);
        double[] xyz = random.doubles(3L * size).toArray();
        Vec3 middle = IntStream.range(0, size)
                .mapToObj(i -> Vec3.at(xyz, 3 * i))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / size);
        Vec3 area = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        double weights = 0;
        for (int i = 0; i < size; i++) {
            Vec3 a = Vec3.at(xyz, 3 * i);
            Vec3 b = Vec3.at(xyz, 3 * ((i + 1) % size));
            Vec3 part = a.minus(middle).cross(b.minus(middle)).times(0.5);
            area = area.plus(part);
            moment = moment.plus(part.length() / 3, a.plus(b).plus(middle));
            weights += part.length();
        }
        CellShape shape = new CellShape();
        shape.addFace(xyz, size);
        assertThat(shape.faceArea(0).distance(area)).isLessThan(1e-13);
        assertThat(shape.faceCentre(0).distance(moment.times(1 / weights))).isLessThan(1e-12);
    }

    @Property(seed = "3")
    void aStandardCellIsThePolyhedronOfItsSides(@ForAll long seed) {
        Random random = new Random(seed);
        Mesh house = SampleMeshes.house(Optional.empty(), false);
        Mesh mesh = house.withCoordinates(Arrays.stream(Faces.coordinates(house))
                .map(value -> value + 0.1 * random.nextDouble())
                .toArray());
        int[] vertices = new int[8];
        double[] xyz = new double[24];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            CellShape bySides = new CellShape();
            for (int side = 0; side < mesh.cellFaceCount(cell); side++) {
                int size = mesh.cellFace(cell, side, vertices);
                Faces.gather(mesh, vertices, size, xyz);
                bySides.addFace(xyz, size);
            }
            for (int i = 0; i < mesh.cellType(cell).vertexCount(); i++) {
                mesh.point(mesh.cellVertex(cell, i)).store(xyz, 3 * i);
            }
            CellShape whole = new CellShape();

            assertThat(bySides.finish()).isTrue();
            assertThat(whole.of(mesh.cellType(cell), xyz)).isTrue();
            assertThat(whole.volume()).isCloseTo(bySides.volume(), within(1e-13));
            assertThat(whole.centre().distance(bySides.centre())).isLessThan(1e-13);
        }
    }
}
