package org.nacre.mesher.format.io;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.Patch;

/** Collects a surface that has no unit and whose patches are all walls. Drops vertices that no face uses. */
public final class SurfaceCollector {
    static final String DEFAULT_PATCH = "wall";

    private final DoubleArrayList points = new DoubleArrayList();
    private final IntArrayList corners = new IntArrayList();
    private final IntArrayList faceStarts = IntArrayList.of(0);
    private final List<String> faceNames = new ArrayList<>();

    /** Starts with nothing. */
    public SurfaceCollector() {}

    /** The number of vertices so far. */
    public int vertexCount() {
        return points.size() / 3;
    }

    /** Adds a vertex and returns its number. */
    public int addVertex(Vec3 point) {
        for (int axis = 0; axis < 3; axis++) {
            points.add(point.get(axis));
        }
        return vertexCount() - 1;
    }

    /**
     * Adds a face, whose vertices may be added later. A vertex that follows itself counts once, and a face that is then
     * left with fewer than three is no part of the surface.
     *
     * @param name the name of its patch; empty for the default
     */
    public void addFace(String name, int... vertices) {
        int start = corners.size();
        for (int i = 0; i < vertices.length; i++) {
            if (vertices[i] != vertices[(i + 1) % vertices.length]) {
                corners.add(vertices[i]);
            }
        }
        if (corners.size() - start < 3) {
            corners.size(start);
            return;
        }
        faceStarts.add(corners.size());
        faceNames.add(name);
    }

    /** Puts all faces in the default patch if they all have the same name. */
    public void forgetSoleName() {
        if (faceNames.stream().allMatch(name -> name.equals(faceNames.get(0)))) {
            faceNames.replaceAll(name -> "");
        }
    }

    /** The surface, with vertices, faces and patches in the order of the file. */
    public Mesh build() throws IOException {
        if (faceNames.isEmpty()) {
            throw new IOException("it has no faces");
        }
        MeshBuilder mesh = new MeshBuilder(Optional.empty());
        BitSet used = new BitSet();
        corners.intStream().forEach(used::set);
        int[] newOfOld = new int[vertexCount()];
        used.stream().forEach(old -> newOfOld[old] = mesh.addVertex(Vec3.at(points.elements(), 3 * old)));
        for (int face = 0; face < faceNames.size(); face++) {
            int[] vertices = new int[faceStarts.getInt(face + 1) - faceStarts.getInt(face)];
            for (int i = 0; i < vertices.length; i++) {
                vertices[i] = newOfOld[corners.getInt(faceStarts.getInt(face) + i)];
            }
            String name = faceNames.get(face);
            mesh.addFace(mesh.addPatch(new Patch(name.isEmpty() ? DEFAULT_PATCH : name, Patch.Kind.WALL)), 0, vertices);
        }
        return mesh.build();
    }
}
