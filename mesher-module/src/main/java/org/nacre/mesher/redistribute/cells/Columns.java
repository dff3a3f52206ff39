package org.nacre.mesher.redistribute.cells;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.remesh.Triangulation;

/**
 * The groups of vertices that move as rigid bodies: a wall vertex with those above it in the first layers, and in all
 * further layers that are thin. That keeps the wall spacing. Any other vertex is a group of its own.
 */
final class Columns {
    /** A layer is thin if it is lower than this share of the wall's shortest edge below it. */
    private static final double THIN = 0.1;

    /** The cosine within which an edge continues a column. In the corner of a box it is 0.58. */
    private static final double STRAIGHT = 0.4;

    private final Elements elements;
    private final double[] xyz;
    private final int wallLayers;
    private final DisjointSets sets;
    private final int[] groups;
    private final Groups members;

    Columns(Elements elements, double[] xyz, Ridges ridges, int wallLayers) {
        this.elements = elements;
        this.xyz = xyz;
        this.wallLayers = wallLayers;
        Mesh mesh = elements.mesh;
        sets = new DisjointSets(mesh.vertexCount());
        for (int side = 0; side < ridges.corners.length; side++) {
            int face = ridges.faces.getInt(side / 3);
            Vec3 normal = Faces.area(mesh, face).unit();
            int from = ridges.corners[side];
            int to = ridges.corners[Triangulation.next(side)];
            Vec3 along = mesh.point(to).minus(mesh.point(from));
            if (elements.isVolume && Faces.kind(mesh, face) == Patch.Kind.WALL) {
                climb(from, normal.times(-1), shortestEdge(Faces.vertices(mesh, face)));
            } else if (!elements.isVolume && ridges.twins[side] < 0) {
                climb(from, normal.cross(along).unit(), along.length());
                climb(to, normal.cross(along).unit(), along.length());
            }
        }
        groups = IntStream.range(0, mesh.vertexCount()).map(sets::least).toArray();
        members = new Groups(groups, groups.length);
    }

    /** The least vertex of a vertex's group. */
    int group(int vertex) {
        return groups[vertex];
    }

    /** The vertices of the group that has a least vertex; none for any other. */
    int[] members(int group) {
        int[] vertices = new int[members.start(group + 1) - members.start(group)];
        Arrays.setAll(vertices, i -> members.member(members.start(group) + i));
        return vertices;
    }

    private double shortestEdge(int[] ring) {
        return IntStream.range(0, ring.length)
                .mapToDouble(i -> Vec3.at(xyz, 3 * ring[i]).distance(Vec3.at(xyz, 3 * ring[(i + 1) % ring.length])))
                .min()
                .orElseThrow();
    }

    /** Layers are joined by edges that are in no triangle. */
    private void climb(int foot, Vec3 inwards, double base) {
        int vertex = foot;
        for (int layer = 0; ; layer++) {
            int above = -1;
            double straightest = STRAIGHT;
            Vec3 at = Vec3.at(xyz, 3 * vertex);
            for (int edge = elements.firstEdge(vertex); edge < elements.firstEdge(vertex + 1); edge++) {
                double cosine =
                        Vec3.at(xyz, 3 * elements.end(edge)).minus(at).unit().dot(inwards);
                if (cosine > straightest && !elements.isInTriangle(edge)) {
                    straightest = cosine;
                    above = elements.end(edge);
                }
            }
            if (above < 0 || (layer >= wallLayers && Vec3.at(xyz, 3 * above).distance(at) >= THIN * base)) {
                return;
            }
            sets.join(vertex, above);
            vertex = above;
        }
    }
}
