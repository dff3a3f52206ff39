package org.nacre.mesher.format.stl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.Faces;
import org.nacre.mesher.mesh.Mesh;

/** Cuts a face into triangles by clipping ears, so that one that is not convex keeps its outline. */
final class Ears {
    private Ears() {}

    /** Each triangle's corners. */
    static List<List<Vec3>> of(Mesh mesh, int face) {
        List<Vec3> ring = new ArrayList<>();
        for (int corner = 0; corner < mesh.faceSize(face); corner++) {
            ring.add(Faces.corner(mesh, face, corner));
        }
        Vec3 normal = Faces.normal(mesh, face);
        List<List<Vec3>> triangles = new ArrayList<>();
        for (int at = 1, refused = 0; ring.size() >= 3; at %= ring.size()) {
            int size = ring.size();
            List<Vec3> ear = List.of(ring.get((at + size - 1) % size), ring.get(at), ring.get((at + 1) % size));
            // A ring that crosses itself may have no ear.
            if (size == 3 || refused == size || isEar(ear, ring, normal)) {
                triangles.add(ear);
                ring.remove(at);
                refused = 0;
            } else {
                at++;
                refused++;
            }
        }
        return triangles;
    }

    private static boolean isEar(List<Vec3> ear, List<Vec3> ring, Vec3 normal) {
        return side(ear, 0, ear.get(2), normal) > 0
                && ring.stream()
                        .noneMatch(point -> !ear.contains(point)
                                && IntStream.range(0, 3).allMatch(edge -> side(ear, edge, point, normal) >= 0));
    }

    private static double side(List<Vec3> ear, int edge, Vec3 point, Vec3 normal) {
        Vec3 from = ear.get(edge);
        return ear.get((edge + 1) % 3).minus(from).cross(point.minus(from)).dot(normal);
    }
}
