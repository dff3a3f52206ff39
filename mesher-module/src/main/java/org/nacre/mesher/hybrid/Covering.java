package org.nacre.mesher.hybrid;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.surface.Meshed;

/**
 * Chooses the faces that layers grow on: the walls, and each face beside them that the layers cannot slide along. An
 * inlet that is flush with a wall is one. The stack runs on across it, and it keeps its patch.
 */
final class Covering {
    /** The sines of the least angles, 30° and 1°, by which an open face and any other must rise ahead of the wall. */
    private static final double OPEN_RISE = 0.5;

    private static final double SYMMETRY_RISE = 0.0175;

    private Covering() {}

    /** The faces, ascending. */
    static int[] of(Meshed meshed) {
        Mesh surface = meshed.mesh();
        Long2IntOpenHashMap bare = new Long2IntOpenHashMap();
        for (int f = 0; f < surface.faceCount(); f++) {
            if (Faces.kind(surface, f) != Patch.Kind.WALL
                    && !Faces.patch(surface, f).equals(SideRules.BETWEEN)) {
                for (int i = 0, size = surface.faceSize(f); i < size; i++) {
                    bare.put(Pairs.directed(surface.faceVertex(f, (i + 1) % size), surface.faceVertex(f, i)), f);
                }
            }
        }

        BitSet pieces = new BitSet();
        while (true) {
            int[] faces = IntStream.range(0, surface.faceCount())
                    .filter(f -> Faces.kind(surface, f) == Patch.Kind.WALL || pieces.get(meshed.piece(f)))
                    .toArray();
            int before = pieces.cardinality();
            for (int f : faces) {
                for (int i = 0, size = surface.faceSize(f); i < size; i++) {
                    int from = surface.faceVertex(f, i);
                    int to = surface.faceVertex(f, (i + 1) % size);
                    int other = bare.getOrDefault(Pairs.directed(from, to), -1);
                    if (other >= 0
                            && !(meshed.canYield(other)
                                    && rises(
                                            surface, f, other, surface.point(to).minus(surface.point(from))))) {
                        pieces.set(meshed.piece(other));
                    }
                }
            }
            if (pieces.cardinality() == before) {
                return faces;
            }
        }
    }

    private static boolean rises(Mesh surface, int face, int other, Vec3 edge) {
        Vec3 normal = Faces.area(surface, face).unit();
        Vec3 otherNormal = Faces.area(surface, other).unit();
        double least = Faces.kind(surface, other) == Patch.Kind.OPEN ? OPEN_RISE : SYMMETRY_RISE;
        return normal.cross(otherNormal).dot(edge.unit()) > (normal.dot(otherNormal) > 0 ? least : 0);
    }
}
