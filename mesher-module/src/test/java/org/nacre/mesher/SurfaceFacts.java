package org.nacre.mesher;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;

/**
 * What the tests measure on a mesh's boundary, with no code of the mesher's.
 *
 * @param unpairedEdges directed edges that do not occur exactly once in each direction
 * @param volume enclosed, positive if the normals point outwards
 */
public record SurfaceFacts(
        int unpairedEdges, int eulerNumber, double area, double volume, double minAngle, double longestEdge) {
    /** Measures a mesh. */
    public static SurfaceFacts of(Mesh mesh) {
        Map<List<Integer>, Integer> uses = new HashMap<>();
        Set<Integer> vertices = new HashSet<>();
        double area = 0;
        double volume = 0;
        double minAngle = 180;
        double longest = 0;
        for (int f = 0; f < mesh.faceCount(); f++) {
            int size = mesh.faceSize(f);
            Vec3 first = mesh.point(mesh.faceVertex(f, 0));
            for (int i = 0; i < size; i++) {
                int v = mesh.faceVertex(f, i);
                int next = mesh.faceVertex(f, (i + 1) % size);
                vertices.add(v);
                uses.merge(List.of(v, next), 1, Integer::sum);
                Vec3 ahead = mesh.point(next).minus(mesh.point(v));
                Vec3 behind =
                        mesh.point(mesh.faceVertex(f, (i + size - 1) % size)).minus(mesh.point(v));
                minAngle = Math.min(minAngle, Math.toDegrees(ahead.angle(behind)));
                longest = Math.max(longest, ahead.length());
                Vec3 doubled = mesh.point(v).minus(first).cross(ahead);
                area += doubled.length() / 2;
                volume += doubled.dot(first.minus(mesh.point(0))) / 6;
            }
        }
        int unpaired = (int) uses.entrySet().stream()
                .filter(use -> use.getValue() != 1
                        || uses.getOrDefault(
                                        List.of(
                                                use.getKey().get(1),
                                                use.getKey().get(0)),
                                        0)
                                != 1)
                .count();
        int edges = (uses.size() + unpaired) / 2;
        return new SurfaceFacts(unpaired, vertices.size() - edges + mesh.faceCount(), area, volume, minAngle, longest);
    }
}
