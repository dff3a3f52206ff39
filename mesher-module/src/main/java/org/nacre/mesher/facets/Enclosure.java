package org.nacre.mesher.facets;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.cad.kernel.Domain;
import org.nacre.cad.kernel.FarField;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Pairs;
import org.nacre.mesher.numerics.Tolerances;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.surface.Lid;
import org.nacre.mesher.surface.Orientation;

/**
 * Makes the boundary of a flow domain of some facets: adds the far field, cuts at the plane of symmetry, and closes.
 */
public final class Enclosure {
    /** The patch of a far field. */
    public static final Patch FAR_FIELD = new Patch("farfield", Patch.Kind.OPEN);

    /** The patch of a plane of symmetry. */
    public static final Patch SYMMETRY = new Patch("symmetry", Patch.Kind.SYMMETRY);

    private static final int SPHERE_DIVISIONS = 12;

    private final Mesh bodies;
    private final Domain domain;
    private final double tolerance;
    private final int side;
    private final Soup soup;

    private Enclosure(Mesh bodies, Domain domain) {
        this.bodies = bodies;
        this.domain = domain;
        tolerance = new Tolerances(bodies.box().diagonal()).inPlane();
        side = domain.symmetry()
                        .filter(plane -> bodies.box().max().get(plane.axis()) <= plane.value() + tolerance)
                        .isPresent()
                ? -1
                : 1;
        soup = new Soup(bodies.unit());
    }

    /**
     * The boundary, as triangles whose normals point out of the domain.
     *
     * @param bodies oriented triangles
     * @param cap whether to close each other opening with an open patch: cap_1 for the largest, and so on
     * @throws IllegalArgumentException if the far field cuts a body
     */
    public static Mesh of(Mesh bodies, Domain domain, boolean cap, Workers workers) {
        Enclosure enclosure = new Enclosure(bodies, domain);
        for (int f = 0; f < bodies.faceCount(); f++) {
            int[] corners = Faces.vertices(bodies, f);
            enclosure.add(
                    Faces.patch(bodies, f),
                    Arrays.stream(domain.farField().isPresent() ? IntArrays.reverse(corners) : corners)
                            .mapToObj(bodies::point)
                            .toList());
        }
        domain.farField().ifPresent(enclosure::addFarField);
        enclosure.close(cap, workers);
        Mesh mesh = enclosure.soup.toMesh();
        return cap ? Orientation.apply(mesh) : mesh;
    }

    /** How far a point lies on the kept side of the plane; infinite if there is none. */
    private double height(Vec3 point) {
        return domain.symmetry()
                .map(plane -> side * (point.get(plane.axis()) - plane.value()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Vec3 onPlane(Vec3 point) {
        return domain.symmetry()
                .map(plane ->
                        point.plus(-point.get(plane.axis()), plane.normal()).plus(plane.value(), plane.normal()))
                .orElse(point);
    }

    /** Adds the part of a face that lies on the kept side. */
    private void add(Patch patch, List<Vec3> corners) {
        List<Vec3> snapped = corners.stream()
                .map(point -> Math.abs(height(point)) <= tolerance ? onPlane(point) : point)
                .toList();
        List<Vec3> kept = new ArrayList<>();
        for (int i = 0; i < snapped.size(); i++) {
            Vec3 from = snapped.get(i);
            Vec3 to = snapped.get((i + 1) % snapped.size());
            if (height(from) >= 0) {
                kept.add(from);
            }
            if (height(from) * height(to) < 0) {
                Vec3 above = height(from) > 0 ? from : to;
                Vec3 below = height(from) > 0 ? to : from;
                kept.add(onPlane(above.plus(height(above) / (height(above) - height(below)), below.minus(above))));
            }
        }
        if (kept.stream().anyMatch(point -> height(point) > 0)) {
            soup.addPolygon(patch, kept);
        }
    }

    private void addFarField(FarField far) {
        UnaryOperator<Vec3> place;
        Predicate<Vec3> inside;
        if (far instanceof FarField.Block block) {
            Vec3 min = block.box().min();
            Vec3 max = block.box().max();
            place = p ->
                    new Vec3((p.x() < 0 ? min : max).x(), (p.y() < 0 ? min : max).y(), (p.z() < 0 ? min : max).z());
            inside = p ->
                    IntStream.range(0, 3).allMatch(axis -> p.get(axis) > min.get(axis) && p.get(axis) < max.get(axis));
        } else {
            Vec3 centre = onPlane(bodies.box().centre());
            double radius = ((FarField.Sphere) far).radius();
            place = p -> centre.plus(radius, p.unit());
            inside = p -> p.distance(centre) < radius;
        }
        IntStream.range(0, bodies.vertexCount())
                .mapToObj(bodies::point)
                .filter(point -> height(point) > tolerance && !inside.test(point))
                .findFirst()
                .ifPresent(point -> {
                    throw new IllegalArgumentException(
                            "the far field cuts the body, which reaches " + point + "; make it larger");
                });
        int n = far instanceof FarField.Block ? 1 : SPHERE_DIVISIONS;
        for (int square = 0; square < 6 * n * n; square++) {
            int axis = square % 3;
            int sense = square / 3 % 2;
            List<Vec3> corners = new ArrayList<>();
            for (int corner = 0; corner < 4; corner++) {
                double[] xyz = new double[3];
                xyz[axis] = (2 * sense - 1) * n;
                xyz[(axis + 2 - sense) % 3] = 2 * (square / 6 / n + (corner + 1) / 2 % 2) - n;
                xyz[(axis + 1 + sense) % 3] = 2 * (square / 6 % n + corner / 2) - n;
                corners.add(place.apply(Vec3.at(xyz, 0)));
            }
            add(FAR_FIELD, corners);
        }
    }

    private void close(boolean cap, Workers workers) {
        Mesh open = soup.toMesh();
        long[] border = Faces.border(open, f -> true).toArray();
        DisjointSets loops = new DisjointSets(open.vertexCount());
        Arrays.stream(border).forEach(edge -> loops.join(Pairs.first(edge), Pairs.second(edge)));
        Map<Integer, List<Lid.Segment>> rims = new TreeMap<>();
        for (long edge : border) {
            rims.computeIfAbsent(loops.least(Pairs.first(edge)), key -> new ArrayList<>())
                    .add(new Lid.Segment(open.point(Pairs.second(edge)), open.point(Pairs.first(edge))));
        }
        List<Lid.Segment> inPlane = new ArrayList<>();
        List<List<Lid.Segment>> ends = new ArrayList<>();
        for (List<Lid.Segment> rim : rims.values()) {
            List<Lid.Segment> off = rim.stream().filter(s -> !isInPlane(s)).toList();
            if (off.isEmpty() || cap) {
                rim.stream().filter(this::isInPlane).forEach(inPlane::add);
            }
            if (cap && off.size() == rim.size()) {
                ends.add(rim);
            } else if (cap) {
                for (List<Lid.Segment> arc : arcs(off)) {
                    Vec3 start = arc.get(0).from();
                    Vec3 end = arc.get(arc.size() - 1).to();
                    arc.add(new Lid.Segment(end, start));
                    ends.add(arc);
                    inPlane.add(new Lid.Segment(start, end));
                }
            }
        }
        ends.sort(Comparator.comparingDouble(rim -> -Lid.area(rim).length()));
        for (int i = 0; i < ends.size(); i++) {
            addLid(new Patch("cap_" + (i + 1), Patch.Kind.OPEN), ends.get(i), workers);
        }
        if (!inPlane.isEmpty()) {
            addLid(SYMMETRY, inPlane, workers);
        }
    }

    private boolean isInPlane(Lid.Segment segment) {
        return height(segment.from()) == 0 && height(segment.to()) == 0;
    }

    /** What the plane leaves of the openings that it cuts: runs of segments that start and end in it. */
    private List<List<Lid.Segment>> arcs(List<Lid.Segment> segments) {
        Map<Vec3, Lid.Segment> onward = new HashMap<>();
        segments.stream().filter(s -> height(s.from()) != 0).forEach(s -> onward.put(s.from(), s));
        List<List<Lid.Segment>> arcs = new ArrayList<>();
        for (Lid.Segment first : segments) {
            if (height(first.from()) == 0) {
                List<Lid.Segment> arc = new ArrayList<>();
                for (Lid.Segment s = first; s != null; s = onward.remove(s.to())) {
                    arc.add(s);
                }
                arcs.add(arc);
            }
        }
        return arcs;
    }

    private void addLid(Patch patch, List<Lid.Segment> rim, Workers workers) {
        List<Vec3> corners = Lid.of(rim, new SizeField(List.of(), 2), Double.MAX_VALUE, workers, flaw -> {
            throw flaw.failure("So the patch '" + patch.name() + "' cannot close it.");
        });
        for (int i = 0; i < corners.size(); i += 3) {
            soup.addPolygon(
                    patch,
                    corners.subList(i, i + 3).stream()
                            .map(point -> patch.equals(SYMMETRY) ? onPlane(point) : point)
                            .toList());
        }
    }
}
