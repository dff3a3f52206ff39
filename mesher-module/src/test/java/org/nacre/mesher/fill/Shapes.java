package org.nacre.mesher.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;

/** Closed surfaces for the fill, with normals that point outwards. */
final class Shapes {
    private Shapes() {}

    /**
     * The sides of a lattice of n by n by n unit cubes, moved by a function: squares, or pairs of triangles cut at
     * random.
     */
    static Mesh lattice(int n, boolean squares, Random random, UnaryOperator<Vec3> move) {
        List<List<Vec3>> faces = new ArrayList<>();
        for (int side = 0; side < 6; side++) {
            for (int cell = 0; cell < n * n; cell++) {
                List<Vec3> square = new ArrayList<>();
                for (int corner = 0; corner < 4; corner++) {
                    double[] xyz = new double[3];
                    xyz[side / 2] = side % 2 * n;
                    xyz[(side / 2 + 2 - side % 2) % 3] = cell / n + (corner + 1) / 2 % 2;
                    xyz[(side / 2 + 1 + side % 2) % 3] = cell % n + corner / 2;
                    square.add(Vec3.at(xyz, 0));
                }
                Collections.rotate(square, random.nextInt(2));
                faces.addAll(
                        squares
                                ? List.of(square)
                                : List.of(square.subList(0, 3), List.of(square.get(0), square.get(2), square.get(3))));
            }
        }
        return of(faces, move);
    }

    /**
     * A prism on a regular polygon whose top is turned, so that every diagonal of its sides is reflex. Schönhardt's has
     * 3.
     */
    static Mesh twistedPrism(int corners, double twist, double height) {
        BiFunction<Integer, Integer, Vec3> point = (i, level) -> {
            double angle = 2 * Math.PI * (i % corners) / corners + level * twist;
            return new Vec3(Math.cos(angle), Math.sin(angle), level * height);
        };
        List<List<Vec3>> faces = new ArrayList<>();
        for (int i = 0; i < corners; i++) {
            faces.add(List.of(point.apply(i, 0), point.apply(i + 1, 0), point.apply(i + 1, 1)));
            faces.add(List.of(point.apply(i, 0), point.apply(i + 1, 1), point.apply(i, 1)));
            if (i >= 2) {
                faces.add(List.of(point.apply(0, 0), point.apply(i, 0), point.apply(i - 1, 0)));
                faces.add(List.of(point.apply(0, 1), point.apply(i - 1, 1), point.apply(i, 1)));
            }
        }
        return of(faces, p -> p);
    }

    static Mesh of(List<List<Vec3>> faces, UnaryOperator<Vec3> move) {
        MeshBuilder builder = new MeshBuilder(Optional.empty());
        Map<Vec3, Integer> numbers = new HashMap<>();
        for (List<Vec3> face : faces) {
            builder.addFace(
                    builder.addPatch(new Patch("wall", Patch.Kind.WALL)),
                    0,
                    face.stream()
                            .mapToInt(p -> numbers.computeIfAbsent(p, key -> builder.addVertex(move.apply(key))))
                            .toArray());
        }
        return builder.build();
    }
}
