package org.nacre.mesher.surface;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.numerics.Sheets;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Triangulation;

/** Finds what makes a triangulated model invalid: empty or folded triangles, doubled edges and crossings. */
final class SurfaceFlaws {
    /** Two triangles whose normals are closer than this to opposite lie on each other. */
    private static final double FOLDED = -1 + 1e-9;

    private final Mesh mesh;
    private final double[] xyz;
    private final int[] triangles;
    private final Sheets sheets;
    private final Workers workers;
    private final Map<Integer, Integer> solidOfFace = new HashMap<>();

    private final Groups byVertex;

    SurfaceFlaws(CadModel model, Mesh mesh, Workers workers) {
        this.workers = workers;
        this.mesh = mesh;
        xyz = Faces.coordinates(mesh);
        triangles = Faces.triangles(mesh);
        sheets = new Sheets(xyz, triangles, workers);
        for (int solid = 0; solid < model.solids().size(); solid++) {
            for (int face : model.solids().get(solid).faces()) {
                solidOfFace.put(face, solid);
            }
        }
        byVertex = sheets.cornersByVertex();
    }

    Sheets sheets() {
        return sheets;
    }

    /** The flaws within each solid, and among the faces outside solids. */
    List<Flaw> find() {
        return exposed(t -> cause(t).isPresent())
                .mapToObj(t -> flaw(t, cause(t).orElseThrow()))
                .toList();
    }

    /** A place where two solids touch or overlap. Each is still a valid surface. */
    Optional<Flaw> contact() {
        return exposed(t -> sheets.isCrossed(t, other -> solid(other) != solid(t)))
                .mapToObj(t -> flaw(t, "Two solids touch or overlap"))
                .findFirst();
    }

    private IntStream exposed(IntPredicate test) {
        int[] exposed = sheets.exposed(0);
        return Arrays.stream(workers.filter(exposed.length, () -> i -> test.test(exposed[i])))
                .map(i -> exposed[i]);
    }

    private Optional<String> cause(int t) {
        Vec3 normal = normal(t);
        if (normal.length() == 0) {
            return Optional.of("A triangle has no area");
        }
        for (int h = 3 * t; h < 3 * t + 3; h++) {
            int head = triangles[Triangulation.next(h)];

            for (int i = byVertex.start(triangles[h]); i < byVertex.start(triangles[h] + 1); i++) {
                int other = byVertex.member(i);
                boolean doubled = other != h && triangles[Triangulation.next(other)] == head;
                if (doubled
                        && (!isOnWire(triangles[h])
                                || !isOnWire(head)
                                || mesh.faceCadFace(other / 3) == mesh.faceCadFace(t))) {
                    return Optional.of("The surface is pinched");
                }
                if (triangles[Triangulation.previous(other)] == head
                        && normal.dot(normal(other / 3)) < FOLDED
                        && solid(other / 3) == solid(t)) {
                    return Optional.of("The surface folds onto itself");
                }
            }
        }
        return sheets.isCrossed(t, other -> solid(other) == solid(t))
                ? Optional.of("The surface crosses itself")
                : Optional.empty();
    }

    private boolean isOnWire(int vertex) {
        return mesh.cadEntity(vertex).orElseThrow().dimension() < 2;
    }

    private int solid(int t) {
        return solidOfFace.getOrDefault(mesh.faceCadFace(t), -1);
    }

    private Vec3 normal(int t) {
        return corner(t, 1)
                .minus(corner(t, 0))
                .cross(corner(t, 2).minus(corner(t, 0)))
                .unit();
    }

    private Vec3 corner(int t, int index) {
        return Vec3.at(xyz, 3 * triangles[3 * t + index]);
    }

    private Flaw flaw(int t, String cause) {
        Vec3 a = corner(t, 0);
        Vec3 b = corner(t, 1);
        Vec3 c = corner(t, 2);
        double longest = Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
        return new Flaw(cause, a.plus(b).plus(c).times(1.0 / 3), longest, mesh.faceCadFace(t));
    }
}
