package org.nacre.mesher.hybrid;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Submeshes;
import org.nacre.mesher.numerics.Workers;

/** The boundary of the space that the layers leave: their front, and the faces that bear none. */
final class Core {
    private final Mesh mesh;

    /** Joins surfaces where their points are the same. */
    Core(List<Mesh> parts) {
        MeshBuilder builder = new MeshBuilder(parts.get(0).unit());
        Map<Vec3, Integer> numbers = new HashMap<>();
        parts.forEach(part -> Submeshes.copy(part, f -> true, builder, numbers));
        mesh = builder.build();
    }

    /** Where the boundary crosses itself. */
    List<Flaw> flaws(Workers workers) {
        return Faces.crossings(mesh, workers);
    }

    /** The part that bounds one zone, with normals that point out of it. */
    Mesh of(int zone, Zones zones) {
        MeshBuilder builder = new MeshBuilder(mesh.unit());
        int[] numbers = new int[mesh.vertexCount()];
        Arrays.fill(numbers, -1);
        int patch = builder.addPatch(SideRules.BETWEEN);
        for (int f = 0; f < mesh.faceCount(); f++) {
            boolean turned = zones.ahead(mesh.faceCadFace(f)) == zone;
            if (turned || zones.behind(mesh.faceCadFace(f)) == zone) {
                int[] corners = Faces.vertices(mesh, f);
                for (int i = 0; i < corners.length; i++) {
                    int v = corners[i];
                    numbers[v] = numbers[v] < 0 ? builder.addVertex(mesh.point(v)) : numbers[v];
                    corners[i] = numbers[v];
                }
                builder.addFace(patch, mesh.faceCadFace(f), turned ? IntArrays.reverse(corners) : corners);
            }
        }
        return builder.build();
    }
}
