package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.AxisPlane;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Tolerances;

/** The side boundaries of a wall: the patch beside each edge of its rim, and the guide of each column there. */
final class Rim {
    /** Layers slide along a face only if it rises ahead of the wall by 30° or more; this is the sine. */
    private static final double LEAST_RISE = 0.5;

    /** Two guides whose normals are closer than 10° count as one; this is the cosine. */
    private static final double SAME_SHEET = 0.985;

    private final Wall wall;
    private final SideRules rules;
    private final double[] points;
    private final double tolerance;
    private final List<Side> sides = new ArrayList<>();
    private final @Nullable Guide[] guides;

    /** An edge of the rim, with the wall on its left, and what lies beside it. */
    record Side(int from, int to, Patch patch, int cadFace) {}

    Rim(Wall wall, SideRules rules) {
        this.wall = wall;
        this.rules = rules;
        points = wall.points();
        tolerance = new Tolerances(wall.surface().box().diagonal()).inPlane();
        guides = new Guide[wall.vertexCount()];
        Long2IntOpenHashMap others = otherFacesByEdge(wall.surface());
        for (int v = 0; v < wall.vertexCount(); v++) {
            if (wall.isOnRim(v)) {
                int to = wall.neighbour(v, 0);
                int other =
                        others.getOrDefault(Pairs.unordered(wall.surfaceVertex(v), wall.surfaceVertex(to)), Wall.NONE);
                sides.add(other == Wall.NONE ? free(v, to) : beside(v, to, other));
            }
        }
    }

    List<Side> sides() {
        return sides;
    }

    @Nullable
    Guide guide(int v) {
        return guides[v];
    }

    private Side free(int from, int to) {
        Vec3 normal = wall.area(points, wall.face(from, 0)).unit();
        for (Map.Entry<AxisPlane, Patch> entry : rules.planes().entrySet()) {
            AxisPlane plane = entry.getKey();
            if (plane.holds(point(from), tolerance)
                    && plane.holds(point(to), tolerance)
                    && normal.cross(plane.normal()).length() >= LEAST_RISE) {
                constrain(from, new Guide.Flat(point(from), plane.normal()));
                constrain(to, new Guide.Flat(point(to), plane.normal()));
                return new Side(from, to, entry.getValue(), 0);
            }
        }
        rules.direction().ifPresent(direction -> {
            guides[from] = new Guide.Fixed(point(from), direction.unit());
            guides[to] = new Guide.Fixed(point(to), direction.unit());
        });
        return new Side(from, to, SideRules.SIDES, 0);
    }

    private Side beside(int from, int to, int other) {
        Mesh surface = wall.surface();
        Vec3 normal = Faces.area(surface, other).unit();
        Patch patch = surface.patches().get(surface.facePatch(other));
        if (normal.cross(wall.area(points, wall.face(from, 0)).unit()).length() < LEAST_RISE
                && normal.dot(Faces.area(surface, wall.surfaceFace(wall.face(from, 0)))) > 0) {
            return new Side(from, to, SideRules.SIDES, 0);
        }
        CadFace face = rules.cadFaces().get(surface.faceCadFace(other));
        for (int v : new int[] {from, to}) {
            constrain(
                    v,
                    face == null || face.surface().type().equals("plane")
                            ? new Guide.Flat(point(v), normal)
                            : new Guide.Curved(face, point(v)));
        }
        return new Side(from, to, patch, surface.faceCadFace(other));
    }

    private void constrain(int v, Guide.Sheet sheet) {
        if (guides[v] == null) {
            guides[v] = sheet;
        } else if (guides[v] instanceof Guide.Sheet first
                && Math.abs(first.normal(point(v)).dot(sheet.normal(point(v)))) < SAME_SHEET) {
            guides[v] = new Guide.Crease(first, sheet);
        }
    }

    private Vec3 point(int v) {
        return Vec3.at(points, 3 * v);
    }

    private static Long2IntOpenHashMap otherFacesByEdge(Mesh surface) {
        Long2IntOpenHashMap faces = new Long2IntOpenHashMap();
        for (int f = 0; f < surface.faceCount(); f++) {
            if (surface.patches().get(surface.facePatch(f)).kind() != Patch.Kind.WALL) {
                for (int i = 0, size = surface.faceSize(f); i < size; i++) {
                    faces.put(Pairs.unordered(surface.faceVertex(f, i), surface.faceVertex(f, (i + 1) % size)), f);
                }
            }
        }
        return faces;
    }
}
