package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.PointSet;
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
    private final List<Copy> copies;
    private final BitSet corners = new BitSet();

    /** An edge of the rim, with the wall on its left, and what lies beside it. */
    record Side(int from, int to, Patch patch, int cadFace) {}

    Rim(Wall wall, SideRules rules) {
        this.wall = wall;
        this.rules = rules;
        points = wall.points();
        tolerance = new Tolerances(wall.surface().box().diagonal()).inPlane();
        guides = new Guide[wall.vertexCount()];
        Long2IntOpenHashMap others = otherFacesByEdge(wall);
        for (int v = 0; v < wall.vertexCount(); v++) {
            if (wall.isOnRim(v)) {
                int to = wall.neighbour(v, 0);
                // Across a bevel the rim lies on the same face as beyond it.
                int beyond = wall.surfaceVertex(to) == wall.surfaceVertex(v) ? wall.neighbour(to, 0) : to;
                int other = others.getOrDefault(
                        Pairs.unordered(wall.surfaceVertex(v), wall.surfaceVertex(beyond)), Wall.NONE);
                sides.add(other == Wall.NONE ? free(v, to) : beside(v, to, other));
            }
            for (int slot = 0; slot < wall.fanSize(v) && rules.enclosed(); slot++) {
                holdBetweenZones(v, slot, others);
            }
        }
        // Where the border of two zones would lead a column along a wall, the column goes its own way.
        Fan fan = new Fan(wall, this);
        for (int v = 0; v < guides.length; v++) {
            if (guides[v] != null
                    && !wall.isOnRim(v)
                    && !(fan.at(points, v).leastCosine(fan.direction()) > LEAST_RISE / 2)) {
                guides[v] = null;
            }
        }
        copies = findCopies();
        findCorners();
    }

    /** The rim of an adapted level. */
    Rim(Rim below, Wall wall, List<Side> sides, @Nullable Guide[] guides, List<Copy> copies) {
        this.wall = wall;
        this.guides = guides;
        this.copies = copies;
        this.sides.addAll(sides);
        rules = below.rules;
        tolerance = below.tolerance;
        points = wall.points();
        findCorners();
    }

    /** A column on the second patch of a periodic pair, and the one on the first that it copies. */
    record Copy(int from, int to, PeriodicPair pair) {}

    /** The copies, in the order in which they must be made. */
    List<Copy> copies() {
        return copies;
    }

    /** A new set of the columns that copy others or are copied. */
    BitSet periodicColumns() {
        BitSet columns = new BitSet();
        copies.forEach(copy -> IntStream.of(copy.from(), copy.to()).forEach(columns::set));
        return columns;
    }

    /** Whether the faces beside the rim are meshed too, so that its edges must stay as they are. */
    boolean isBound() {
        return rules.enclosed();
    }

    private List<Copy> findCopies() {
        List<Copy> copies = new ArrayList<>();
        for (PeriodicPair pair : rules.pairs()) {
            int[] firsts = columnsBeside(pair.first());
            PointSet images = new PointSet(
                    Arrays.stream(firsts).mapToObj(v -> pair.map(point(v))).toList());
            for (int v : columnsBeside(pair.second())) {
                int nearest = images.nearest(point(v));
                if (nearest < 0 || images.point(nearest).distance(point(v)) > 10 * tolerance) {
                    throw wall.failure(
                            "The walls beside two periodic patches do not match",
                            v,
                            "Give both sides the same patches.");
                }
                copies.add(new Copy(firsts[nearest], v, pair));
            }
        }
        return copies;
    }

    /** Whether a vertex is on the rim, with the same face of the CAD and the same patch beside both its edges there. */
    boolean hasOneSide(int v) {
        return wall.isOnRim(v) && !corners.get(v);
    }

    private void findCorners() {
        Map<Integer, Side> arriving = new HashMap<>();
        sides.forEach(side -> arriving.put(side.to(), side));
        for (Side side : sides) {
            Side before = arriving.getOrDefault(side.from(), side);
            corners.set(side.from(), !before.patch().equals(side.patch()) || before.cadFace() != side.cadFace());
        }
    }

    private int[] columnsBeside(String patch) {
        return sides.stream()
                .filter(side -> side.patch().name().equals(patch))
                .flatMapToInt(side -> IntStream.of(side.from(), side.to()))
                .distinct()
                .toArray();
    }

    List<Side> sides() {
        return sides;
    }

    /** The guide for a new column at a point of the rim between two, of which one must have one side. */
    @Nullable
    Guide between(int a, int b, Vec3 point) {
        Guide guide = guides[hasOneSide(a) ? a : b];
        return guide instanceof Guide.Fixed fixed
                ? new Guide.Fixed(point, fixed.direction())
                : guide == null ? null : guide.copy();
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

    /** A face that meets the wall inside its rim parts two zones. The columns follow it if it is steep enough. */
    private void holdBetweenZones(int v, int slot, Long2IntOpenHashMap others) {
        int to = wall.neighbour(v, slot);
        int other = others.getOrDefault(Pairs.unordered(wall.surfaceVertex(v), wall.surfaceVertex(to)), Wall.NONE);
        if (other == Wall.NONE
                || !Faces.patch(wall.surface(), other).equals(SideRules.BETWEEN)
                || (slot == 0 && wall.isOnRim(v))) {
            return;
        }
        Vec3 along = point(to).minus(point(v)).unit();
        Vec3 offset = Faces.middle(wall.surface(), other).minus(point(v));
        Vec3 rise = offset.plus(-offset.dot(along), along).unit();
        if (IntStream.of(slot, (slot + wall.fanSize(v) - 1) % wall.fanSize(v))
                .allMatch(i -> wall.area(points, wall.face(v, i)).unit().dot(rise) >= LEAST_RISE)) {
            constrain(v, sheet(other, v));
        }
    }

    private Guide.Sheet sheet(int other, int v) {
        CadFace face = rules.cadFaces().get(wall.surface().faceCadFace(other));
        return face == null || face.surface().type().equals("plane")
                ? new Guide.Flat(point(v), Faces.area(wall.surface(), other).unit())
                : new Guide.Curved(face, point(v));
    }

    private Side beside(int from, int to, int other) {
        Mesh surface = wall.surface();
        Vec3 normal = Faces.area(surface, other).unit();
        Patch patch = Faces.patch(surface, other);
        if (!rules.enclosed()
                && normal.cross(wall.area(points, wall.face(from, 0)).unit()).length() < LEAST_RISE
                && normal.dot(Faces.area(surface, wall.surfaceFace(wall.face(from, 0)))) > 0) {
            return new Side(from, to, SideRules.SIDES, 0);
        }
        constrain(from, sheet(other, from));
        constrain(to, sheet(other, to));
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

    private static Long2IntOpenHashMap otherFacesByEdge(Wall wall) {
        Mesh surface = wall.surface();
        Long2IntOpenHashMap faces = new Long2IntOpenHashMap();
        for (int f : wall.otherFaces()) {
            for (int i = 0, size = surface.faceSize(f); i < size; i++) {
                faces.put(Pairs.unordered(surface.faceVertex(f, i), surface.faceVertex(f, (i + 1) % size)), f);
            }
        }
        return faces;
    }
}
