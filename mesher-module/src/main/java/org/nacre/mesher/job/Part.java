package org.nacre.mesher.job;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Box;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;

/** What the default sizes and the estimate need to know of a CAD face, or of a patch of facets. */
record Part(Patch patch, Box box, double area) {
    static Part of(Mesh mesh, int patch) {
        int[] faces = IntStream.range(0, mesh.faceCount())
                .filter(f -> mesh.facePatch(f) == patch)
                .toArray();
        Box box = Arrays.stream(faces)
                .flatMap(f -> Arrays.stream(Faces.vertices(mesh, f)))
                .mapToObj(v -> new Box(mesh.point(v), mesh.point(v)))
                .reduce(Box::union)
                .orElseThrow();
        return new Part(
                mesh.patches().get(patch),
                box,
                Arrays.stream(faces)
                        .mapToDouble(f -> Faces.area(mesh, f).length())
                        .sum());
    }
}
