package org.nacre.mesher.format.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;

/** Collects a surface that has no unit and whose patches are all walls. Drops vertices that no face uses. */
public final class SurfaceCollector {
    private final Collector collector = new Collector(Optional.empty());
    private final Map<String, Integer> tagOfName = new LinkedHashMap<>();

    /** Starts with nothing. */
    public SurfaceCollector() {}

    /** The number of vertices so far. */
    public int vertexCount() {
        return collector.vertexCount();
    }

    /** Adds a vertex and returns its number. */
    public int addVertex(Vec3 point) {
        collector.addVertex(point);
        return vertexCount() - 1;
    }

    /**
     * Adds a face, whose vertices may be added later. A vertex that follows itself counts once, and a face that is then
     * left with fewer than three is no part of the surface.
     *
     * @param name the name of its patch; empty for the default
     */
    public void addFace(String name, int... vertices) {
        IntArrayList ring = new IntArrayList(vertices.length);
        for (int i = 0; i < vertices.length; i++) {
            if (vertices[i] != vertices[(i + 1) % vertices.length]) {
                ring.add(vertices[i]);
            }
        }
        if (ring.size() >= 3) {
            collector.addFace(ring.toIntArray(), tagOfName.computeIfAbsent(name, added -> tagOfName.size()));
        }
    }

    /**
     * The surface, with vertices, faces and patches in the order of the file.
     *
     * @param keepsSoleName whether a name that all faces have is that of their patch
     */
    public Mesh build(boolean keepsSoleName) throws IOException {
        List<String> names = List.copyOf(tagOfName.keySet());
        if (names.isEmpty()) {
            throw new IOException("it has no faces");
        }
        boolean named = keepsSoleName || names.size() > 1;
        return collector.build(
                tag -> Collector.wall(named && !names.get(tag).isEmpty() ? names.get(tag) : ListedFaces.SURFACE_PATCH),
                tag -> Optional.empty(),
                List.of());
    }
}
