package org.nacre.mesher.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Workers;

/** Surface meshes to march from. */
final class Walls {
    private static final Patch WALL = new Patch("wall", Patch.Kind.WALL);

    private Walls() {}

    /**
     * The unit square in n by n cells with jittered inner points, then mapped. A share of the cells is cut in two along
     * either diagonal, and a few of those triangles in three, which gives valences from 3 to over 10.
     */
    static Mesh sheet(int n, double triangleShare, double jitter, long seed, UnaryOperator<Vec3> map) {
        Random random = new Random(seed);
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        int patch = builder.addPatch(WALL);
        List<Vec3> points = new ArrayList<>();
        for (int j = 0; j <= n; j++) {
            for (int i = 0; i <= n; i++) {
                double x = i + (i % n == 0 ? 0 : jitter * (2 * random.nextDouble() - 1));
                double y = j + (j % n == 0 ? 0 : jitter * (2 * random.nextDouble() - 1));
                points.add(new Vec3(x / n, y / n, 0));
                builder.addVertex(map.apply(points.get(points.size() - 1)));
            }
        }
        for (int cell = 0; cell < n * n; cell++) {
            int first = cell + cell / n;
            int[] q = {first, first + 1, first + n + 2, first + n + 1, first, first + 1};
            if (random.nextDouble() >= triangleShare) {
                builder.addFace(patch, 0, Arrays.copyOf(q, 4));
                continue;
            }
            int s = random.nextInt(2);
            builder.addFace(patch, 0, q[s + 2], q[s + 3], q[s]);
            if (jitter > 0 && random.nextInt(5) == 0) {
                int middle = builder.addVertex(map.apply(points.get(q[s])
                        .plus(points.get(q[s + 1]))
                        .plus(points.get(q[s + 2]))
                        .times(1.0 / 3)));
                for (int i = 0; i < 3; i++) {
                    builder.addFace(patch, 0, q[s + i], q[s + (i + 1) % 3], middle);
                }
            } else {
                builder.addFace(patch, 0, q[s], q[s + 1], q[s + 2]);
            }
        }
        return builder.build();
    }

    /** The cube from -1 to 1 with a {@link #sheet} on each side, then mapped. */
    static Mesh cube(int n, double triangleShare, UnaryOperator<Vec3> map) {
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        int patch = builder.addPatch(WALL);
        Map<List<Long>, Integer> welded = new HashMap<>();
        for (int side = 0; side < 6; side++) {
            int axis = side % 3;
            double sign = side < 3 ? 1 : -1;
            Mesh sheet = sheet(n, triangleShare, 0, side, p -> {
                double[] xyz = {sign, sign * (2 * p.x() - 1), 2 * p.y() - 1};
                return new Vec3(xyz[axis], xyz[(axis + 1) % 3], xyz[(axis + 2) % 3]);
            });
            for (int f = 0; f < sheet.faceCount(); f++) {
                builder.addFace(
                        patch,
                        side + 1,
                        Arrays.stream(Faces.vertices(sheet, f))
                                .mapToObj(sheet::point)
                                .mapToInt(p -> welded.computeIfAbsent(
                                        List.of(Math.round(p.x() * n), Math.round(p.y() * n), Math.round(p.z() * n)),
                                        key -> builder.addVertex(map.apply(p))))
                                .toArray());
            }
        }
        return builder.build();
    }

    /** A sheet folded along its middle, with the given angle on the side of its normals. */
    static Mesh wedge(double degrees, double triangleShare) {
        double half = Math.toRadians(degrees / 2);
        return sheet(
                20,
                triangleShare,
                0,
                1,
                p -> new Vec3((p.x() - 0.5) * Math.sin(half), p.y(), Math.abs(p.x() - 0.5) * Math.cos(half)));
    }

    static Stack.Survey survey(Stack stack) {
        try (Workers workers = new Workers(2, () -> false)) {
            return stack.survey(workers);
        }
    }
}
