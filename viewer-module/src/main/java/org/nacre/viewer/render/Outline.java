package org.nacre.viewer.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;

/** What makes a boundary look like its model: lines where CAD faces or patches end, and normals that hide facets. */
final class Outline {
    /** The cosine of the greatest angle between a face's normal and that which shades its corner. */
    private static final double SMOOTH = 0.92;

    private final List<Edge> edges = new ArrayList<>();
    private final double[] normals;

    /** A side of a boundary face. */
    record Edge(int face, int from, int to) {}

    Outline(Mesh mesh) {
        normals = new double[3 * mesh.vertexCount()];
        Map<Long, Edge> single = new HashMap<>();
        int[] ring = new int[mesh.maxFaceSize()];
        for (int face = 0; face < mesh.faceCount(); face++) {
            int size = Cells.load(mesh, face, ring);
            Vec3 normal = SkinBuilder.normal(mesh, ring, size);
            for (int i = 0; i < size; i++) {
                Vec3.at(normals, 3 * ring[i]).plus(normal).store(normals, 3 * ring[i]);
                var edge = new Edge(face, ring[i], ring[(i + 1) % size]);
                long key = Cells.key(new int[] {edge.from(), edge.to()}, 2);
                Edge twin = single.remove(key);
                if (twin == null) {
                    single.put(key, edge);
                } else if (mesh.faceCadFace(twin.face()) != mesh.faceCadFace(face)
                        || mesh.facePatch(twin.face()) != mesh.facePatch(face)) {
                    edges.add(edge);
                    edges.add(twin);
                }
            }
        }
        edges.addAll(single.values());
    }

    List<Edge> edges() {
        return edges;
    }

    /** The normal that shades a corner of a face. */
    Vec3 normal(int vertex, Vec3 ofFace) {
        Vec3 mean = Vec3.at(normals, 3 * vertex).unit();
        return mean.dot(ofFace) > SMOOTH ? mean : ofFace;
    }
}
