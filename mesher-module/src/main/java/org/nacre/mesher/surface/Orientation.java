package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Pairs;

/**
 * Turns the faces of a surface mesh so that neighbours agree, as extrusion needs (Thompson, Chalasani and Soni, 2000,
 * section 4.1). An open sheet follows the majority of its faces. A closed one points out of the body, which for the
 * skin of a void means into the void.
 */
public final class Orientation {
    private final Mesh mesh;

    /** For each edge, its faces: one or two, each as twice its number, plus 1 if it runs up the edge. */
    private final Long2IntOpenHashMap firstUse = new Long2IntOpenHashMap();

    private final Long2IntOpenHashMap secondUse = new Long2IntOpenHashMap();
    private final boolean[] seen;
    private final boolean[] flipped;

    private record Sheet(IntArrayList faces, boolean closed) {}

    private Orientation(Mesh mesh) {
        this.mesh = mesh;
        seen = new boolean[mesh.faceCount()];
        flipped = new boolean[mesh.faceCount()];
    }

    /**
     * The mesh with some faces turned over.
     *
     * @throws MeshingException if three faces share an edge, or the surface has only one side
     */
    public static Mesh apply(Mesh mesh) {
        Orientation orientation = new Orientation(mesh);
        orientation.indexEdges();
        List<Sheet> sheets = new ArrayList<>();
        for (int f = 0; f < mesh.faceCount(); f++) {
            if (!orientation.seen[f]) {
                sheets.add(orientation.flood(f));
            }
        }
        sheets.forEach(sheet -> orientation.turnIf(sheet, orientation.isBackwards(sheet)));
        List<Sheet> closed = sheets.stream().filter(Sheet::closed).toList();
        List<Sheet> voids = closed.stream()
                .filter(inner -> closed.stream()
                                        .filter(outer -> !outer.equals(inner) && orientation.encloses(outer, inner))
                                        .count()
                                % 2
                        == 1)
                .toList();
        voids.forEach(sheet -> orientation.turnIf(sheet, true));
        MeshBuilder builder = new MeshBuilder(mesh.unit());
        IntStream.range(0, mesh.vertexCount()).forEach(v -> builder.addVertex(mesh.point(v)));
        for (int f = 0; f < mesh.faceCount(); f++) {
            int[] corners = Faces.vertices(mesh, f);
            builder.addFace(
                    builder.addPatch(Faces.patch(mesh, f)),
                    0,
                    orientation.flipped[f] ? IntArrays.reverse(corners) : corners);
        }
        return builder.build();
    }

    private void indexEdges() {
        for (int f = 0; f < mesh.faceCount(); f++) {
            for (int i = 0; i < mesh.faceSize(f); i++) {
                long edge = edge(f, i);
                if (secondUse.containsKey(edge)) {
                    throw failure("More than two faces share an edge", f, i);
                }
                (firstUse.containsKey(edge) ? secondUse : firstUse)
                        .put(edge, 2 * f + (mesh.faceVertex(f, i) == Pairs.first(edge) ? 1 : 0));
            }
        }
    }

    private Sheet flood(int seed) {
        IntArrayList faces = IntArrayList.of(seed);
        seen[seed] = true;
        boolean closed = true;
        for (int at = 0; at < faces.size(); at++) {
            int f = faces.getInt(at);
            for (int i = 0; i < mesh.faceSize(f); i++) {
                long edge = edge(f, i);
                if (!secondUse.containsKey(edge)) {
                    closed = false;
                    continue;
                }
                int other = firstUse.get(edge) / 2 + secondUse.get(edge) / 2 - f;
                boolean flip = flipped[f] ^ (firstUse.get(edge) % 2 == secondUse.get(edge) % 2);
                if (!seen[other]) {
                    seen[other] = true;
                    flipped[other] = flip;
                    faces.add(other);
                } else if (flipped[other] != flip) {
                    throw failure("The surface has only one side", f, i);
                }
            }
        }
        return new Sheet(faces, closed);
    }

    private boolean isBackwards(Sheet sheet) {
        Vec3 origin = Faces.middle(mesh, sheet.faces().getInt(0));
        return sheet.faces()
                        .intStream()
                        .mapToDouble(f -> (flipped[f] ? -1 : 1)
                                * (sheet.closed()
                                        ? Faces.area(mesh, f)
                                                .dot(Faces.middle(mesh, f).minus(origin))
                                        : 1))
                        .sum()
                < 0;
    }

    /** By the solid angle that the outer sheet fills as seen from the inner (Van Oosterom and Strackee, 1983). */
    private boolean encloses(Sheet outer, Sheet inner) {
        Vec3 eye = Faces.middle(mesh, inner.faces().getInt(0));
        double halfAngle = 0;
        for (int f : outer.faces()) {
            Vec3 a = mesh.point(mesh.faceVertex(f, 0)).minus(eye).unit();
            for (int i = 2; i < mesh.faceSize(f); i++) {
                Vec3 b = mesh.point(mesh.faceVertex(f, i - 1)).minus(eye).unit();
                Vec3 c = mesh.point(mesh.faceVertex(f, i)).minus(eye).unit();
                halfAngle += (flipped[f] ? -1 : 1) * Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
            }
        }
        return halfAngle > Math.PI;
    }

    private void turnIf(Sheet sheet, boolean turn) {
        for (int f : sheet.faces()) {
            flipped[f] ^= turn;
        }
    }

    private long edge(int f, int corner) {
        return Pairs.unordered(mesh.faceVertex(f, corner), mesh.faceVertex(f, (corner + 1) % mesh.faceSize(f)));
    }

    private MeshingException failure(String cause, int f, int corner) {
        return new MeshingException(
                cause, mesh.point(mesh.faceVertex(f, corner)), 0, "A surface needs two sides everywhere.");
    }
}
