package org.nacre.mesher.surface;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Triangulation;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.sizing.Source;

/** Triangles that close some loops of segments which lie in one plane, or nearly so. */
public final class Lid {
    private Lid() {}

    /** A piece of a loop, with the lid on its left. */
    public record Segment(Vec3 from, Vec3 to) {}

    private record Plane(Vec3 origin, Vec3 x, Vec3 y) implements Surface {
        @Override
        public String type() {
            return "plane";
        }

        @Override
        public void evaluate(double u, double v, int order, double[] out) {
            Arrays.fill(out, 0);
            origin.plus(u, x).plus(v, y).store(out, 0);
            x.store(out, 3);
            y.store(out, 6);
        }
    }

    /** The vector along the normal of the loops whose length is their area. */
    public static Vec3 area(List<Segment> rim) {
        Vec3 origin = rim.get(0).from();
        return rim.stream()
                .map(s -> s.from().minus(origin).cross(s.to().minus(origin)))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(0.5);
    }

    /**
     * The corners of the triangles, three to each. There are none if the loops cross, and {@code flaws} hears where.
     */
    public static List<Vec3> of(
            List<Segment> rim, SizeField field, double size, Workers workers, Consumer<Flaw> flaws) {
        Vec3 normal = area(rim).unit();
        Vec3 first = rim.get(0).from();
        Vec3 origin = first.plus(
                1.0 / rim.size(), rim.stream().map(s -> s.from().minus(first)).reduce(Vec3.ZERO, Vec3::plus));
        Vec3 x = normal.cross(Math.abs(normal.x()) < 0.5 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0))
                .unit();
        Plane plane = new Plane(origin, x, normal.cross(x));
        double reach =
                rim.stream().mapToDouble(s -> s.from().distance(origin)).max().orElseThrow();
        Chart chart = new Chart(plane, new UvBox(-reach, reach, -reach, reach), List.of());
        List<Source> sources = rim.stream()
                .map(s -> new Source(
                        s.from().plus(s.to()).times(0.5),
                        s.from().distance(s.to()) / 2,
                        s.from().distance(s.to())))
                .toList();
        Vertices vertices = new Vertices(chart, field.with(sources), size);
        Map<Vec3, Integer> numbers = new HashMap<>();
        int[] segments = rim.stream()
                .flatMap(s -> Stream.of(s.from(), s.to()))
                .mapToInt(point -> numbers.computeIfAbsent(point, key -> {
                    Vec3 flat = chart.fromUv(
                            point.minus(origin).dot(plane.x()),
                            point.minus(origin).dot(plane.y()));
                    return vertices.addFixed(flat.x(), flat.y(), point, false);
                }))
                .toArray();
        Triangulation mesh = OutlineTriangulator.triangulate(vertices, segments, 0, flaws);
        new FaceRefiner(mesh, vertices).refine(workers);
        return IntStream.range(0, mesh.limit())
                .filter(mesh::isAlive)
                .mapToObj(h -> vertices.point(mesh.tail(h)))
                .toList();
    }
}
