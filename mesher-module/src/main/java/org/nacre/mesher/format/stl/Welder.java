package org.nacre.mesher.format.stl;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.format.io.SurfaceCollector;
import org.nacre.mesher.mesh.Mesh;

/** Joins loose triangles into a surface, by welding corners whose coordinates are identical. */
final class Welder {
    private final SurfaceCollector surface = new SurfaceCollector();
    private final Object2IntMap<Vec3> vertexAt = new Object2IntOpenHashMap<>();

    void add(String solid, Vec3 a, Vec3 b, Vec3 c) {
        surface.addFace(solid, weld(a), weld(b), weld(c));
    }

    private int weld(Vec3 corner) {
        Vec3 point = corner.plus(Vec3.ZERO); // makes -0 equal to 0
        return vertexAt.computeIfAbsent(point, absent -> surface.addVertex(point));
    }

    /** The name of a lone solid is that of the file or of the program that wrote it, and does not name a patch. */
    Mesh build() throws IOException {
        return surface.build(false);
    }
}
