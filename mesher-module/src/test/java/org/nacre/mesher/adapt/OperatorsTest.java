package org.nacre.mesher.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.metric.Boxes;
import org.nacre.mesher.metric.MetricField;
import org.nacre.mesher.numerics.Predicates;

class OperatorsTest {
    private static final Guard LAX = new Guard(0.01, 1, 0, 100);

    private final Mesh cube = Boxes.cube(2, point -> point, true);
    private final Adapter adapter = Adapting.adapter(cube, Optional.empty());
    private final MetricField field = Adapting.field(
            cube,
            adapter,
            p -> Boxes.sheet(new Vec3(1, 2, 3), 3e-5 + 0.3 * Math.abs(p.dot(new Vec3(1, 2, 3)) - 3), 0.3));
    private final Complex mesh = adapter.start(field);
    private final Placer placer = new Placer(mesh, field, adapter.shape());
    private final Split split = new Split(mesh, placer);
    private final Collapse collapse = new Collapse(mesh, placer);
    private final Swap swap = new Swap(mesh, placer);
    private final Smooth smooth = new Smooth(mesh, placer);
    private final Random random = new Random(1);

    OperatorsTest() {
        mesh.linkAll();
    }

    /** Tries an operator, with hardly a guard, somewhere; returns it if it was done, and else -1. */
    private int step() {
        int corner = random.nextInt(4 * mesh.tets.limit());
        if (!mesh.tets.isAlive(corner / 4)) {
            return -1;
        }
        int a = mesh.tets.vertex(corner);
        int b = mesh.tets.vertex(corner ^ (1 + random.nextInt(3)));
        int operator = random.nextInt(5);
        boolean done = switch (operator) {
            case 0 -> mesh.tets.count() < 200 && split.apply(a, b, LAX);
            case 1 -> collapse.apply(a, b, LAX);
            case 2 -> swap.removeEdge(a, b, 0.01, 1e9);
            case 3 -> swap.removeFace(corner, 0.01, 1e9);
            default -> smooth.relax(a);
        };
        return done ? operator : -1;
    }

    private static List<Integer> vertices(Simplices set, int s) {
        return IntStream.range(0, set.size).mapToObj(i -> set.vertex(s, i)).toList();
    }

    private static IntStream alive(Simplices set) {
        return IntStream.range(0, set.limit()).filter(set::isAlive);
    }

    @Test
    void everyStepOfEveryOperatorLeavesAValidMeshAtAnAspectRatioOfTenThousand() {
        int[] counts = new int[5];
        for (int attempt = 0; attempt < 12000; attempt++) {
            int operator = step();
            if (operator >= 0) {
                counts[operator]++;
                assertValid();
            }
        }
        assertThat(Arrays.stream(counts)).allMatch(count -> count > 50);
    }

    /** Positive cells whose unmatched sides, or those between zones, are the triangles, and which fill each zone. */
    private void assertValid() {
        Map<Set<Integer>, Integer> zones = new HashMap<>();
        double[] volumes = new double[2];
        alive(mesh.tets).forEach(t -> {
            List<Integer> v = vertices(mesh.tets, t);
            assertThat(Predicates.orient3d(mesh.vertices.xyz, v.get(0), v.get(1), v.get(2), v.get(3)))
                    .isOne();
            Vec3[] edges = v.stream()
                    .map(corner -> mesh.vertices.point(corner).minus(mesh.vertices.point(v.get(0))))
                    .toArray(Vec3[]::new);
            volumes[mesh.tets.tag(t)] += edges[1].cross(edges[2]).dot(edges[3]) / 6;
            IntStream.range(0, 4)
                    .forEach(i -> zones.merge(
                            Set.of(v.get(i), v.get((i + 1) % 4), v.get((i + 2) % 4)),
                            1 << mesh.tets.tag(t),
                            (one, other) -> one ^ other));
        });
        zones.values().removeIf(sides -> sides == 0);
        List<Set<Integer>> triangles = alive(mesh.triangles)
                .mapToObj(f -> Set.copyOf(vertices(mesh.triangles, f)))
                .toList();

        assertThat(triangles).hasSize(zones.size());
        assertThat(Set.copyOf(triangles).equals(zones.keySet())).isTrue();
        assertThat(volumes).containsExactly(new double[] {0.5, 0.5}, within(1e-12));
        assertThat(alive(mesh.segments)
                        .mapToDouble(s -> mesh.vertices
                                .point(mesh.segments.vertex(s, 0))
                                .distance(mesh.vertices.point(mesh.segments.vertex(s, 1))))
                        .sum())
                .isCloseTo(16, within(1e-12));
    }

    @Test
    void undoingRestoresEverySimplexUnderItsNumber() {
        for (int round = 0; round < 30; round++) {
            List<?> before = state();
            mesh.begin();
            IntStream.range(0, 40).forEach(i -> step());
            assertThat(state()).isNotEqualTo(before);
            mesh.undo();

            assertThat(state()).isEqualTo(before);
            IntStream.range(0, 10).forEach(i -> step());
        }
    }

    private List<?> state() {
        return Arrays.stream(mesh.all)
                .flatMap(set -> alive(set)
                        .mapToObj(s -> List.of(
                                s,
                                set.tag(s),
                                set.shape(s),
                                vertices(set, s).stream()
                                        .map(mesh.vertices::point)
                                        .toList())))
                .toList();
    }
}
