package org.nacre.mesher.numerics;

import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;

/** The geometry of a mesh's boundary faces. */
public final class Faces {
    private Faces() {}

    /** A face's vertices. */
    public static int[] vertices(Mesh mesh, int face) {
        int[] vertices = new int[mesh.faceSize(face)];
        Arrays.setAll(vertices, i -> mesh.faceVertex(face, i));
        return vertices;
    }

    /** The vector along a face's normal whose length is its area. */
    public static Vec3 area(Mesh mesh, int face) {
        Vec3 origin = mesh.point(mesh.faceVertex(face, 0));
        Vec3 sum = Vec3.ZERO;
        for (int i = 2; i < mesh.faceSize(face); i++) {
            Vec3 side = mesh.point(mesh.faceVertex(face, i - 1)).minus(origin);
            sum = sum.plus(0.5, side.cross(mesh.point(mesh.faceVertex(face, i)).minus(origin)));
        }
        return sum;
    }

    /** The mean of a face's vertices. */
    public static Vec3 middle(Mesh mesh, int face) {
        Vec3 sum = Vec3.ZERO;
        for (int i = 0; i < mesh.faceSize(face); i++) {
            sum = sum.plus(mesh.point(mesh.faceVertex(face, i)));
        }
        return sum.times(1.0 / mesh.faceSize(face));
    }
}
