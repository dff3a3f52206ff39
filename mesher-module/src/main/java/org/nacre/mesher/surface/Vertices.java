package org.nacre.mesher.surface;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Predicates;
import org.nacre.mesher.numerics.SpatialOrder;
import org.nacre.mesher.sizing.SizeField;

/**
 * The vertices of one face's mesh, and the measures of the edges and triangles between them.
 *
 * <p>Each has a place in the chart and in space, the tangents there, a normal and a size. Those of the outline come
 * first and never move.
 */
final class Vertices {
    /** Edges between these two lengths, in sizes, are left alone (EQSM, section 5). */
    static final double LONG = Math.sqrt(2);

    static final double SHORT = 1 / LONG;

    /** The cosine of the 45° by which a change may turn a normal (EQSM, section 5.2). */
    static final double MOST_TURN = Math.sqrt(0.5);

    private static final double ROOT_3 = Math.sqrt(3);
    private static final int POINT = 2;
    private static final int SIZE = 5;
    private static final int METRIC = 6;
    private static final int NORMAL = 9;
    private static final int DX = 12;
    private static final int DY = 15;
    private static final int STRIDE = 18;

    /** An edge whose way along the surface is this many times its chord has lost the shape. */
    private static final double DETOUR = 1.3;

    /** The cosine of the 5° within which normals count as parallel. */
    private static final double FLAT = 0.996;

    private final Chart chart;
    private final SizeField field;
    private final double largest;
    private double[] data = new double[64 * STRIDE];
    private final IntArrayList longSegments = new IntArrayList();
    private int count;
    private int fixedCount;

    Vertices(Chart chart, SizeField field, double largest) {
        this.chart = chart;
        this.field = field;
        this.largest = largest;
    }

    int count() {
        return count;
    }

    boolean isFixed(int v) {
        return v < fixedCount;
    }

    /** Adds a vertex of the outline, whose point comes from its edge. A pole has no normal. */
    int addFixed(double x, double y, Vec3 point, boolean pole) {
        Chart.Site site = chart.at(x, y);
        int v = add(new Chart.Site(x, y, point, site.dx(), site.dy()), sizeAt(point));
        if (pole) {
            Vec3.ZERO.store(data, STRIDE * v + NORMAL);
        }
        fixedCount = count;
        return v;
    }

    int add(Chart.Site site, double size) {
        if (STRIDE * (count + 1) > data.length) {
            data = Arrays.copyOf(data, 2 * data.length);
        }
        data[STRIDE * count + SIZE] = size;
        move(count, site);
        return count++;
    }

    /** Sorts the inner vertices along a curve through the chart, and returns the new number of each vertex. */
    int[] sort() {
        int[] order = SpatialOrder.of(count - fixedCount, i -> new Vec3(x(fixedCount + i), y(fixedCount + i), 0));
        int[] numbers = IntStream.range(0, count).toArray();
        double[] sorted = new double[STRIDE * (count + count / 16 + 1)];
        System.arraycopy(data, 0, sorted, 0, STRIDE * fixedCount);
        for (int v = fixedCount; v < count; v++) {
            int old = fixedCount + order[v - fixedCount];
            numbers[old] = v;
            System.arraycopy(data, STRIDE * old, sorted, STRIDE * v, STRIDE);
        }
        data = sorted;
        return numbers;
    }

    /** Takes back the last vertex, which no triangle may use. */
    void removeLast() {
        count--;
    }

    void move(int v, Chart.Site site) {
        int at = STRIDE * v;
        data[at] = site.x();
        data[at + 1] = site.y();
        site.point().store(data, at + POINT);
        site.dx().store(data, at + DX);
        site.dy().store(data, at + DY);
        data[at + METRIC] = site.dx().dot(site.dx());
        data[at + METRIC + 1] = 2 * site.dx().dot(site.dy());
        data[at + METRIC + 2] = site.dy().dot(site.dy());
        site.dx().cross(site.dy()).unit().store(data, at + NORMAL);
    }

    Chart.Site site(int v) {
        return new Chart.Site(x(v), y(v), point(v), Vec3.at(data, STRIDE * v + DX), Vec3.at(data, STRIDE * v + DY));
    }

    /** The site at a share of the way from a to b in the chart. */
    Chart.Site between(int a, int b, double share) {
        return chart.at(x(a) + share * (x(b) - x(a)), y(a) + share * (y(b) - y(a)));
    }

    /** About the same halfway, without asking the surface where it is nearly flat between a and b. */
    Chart.Site middle(int a, int b) {
        if (!isFlatBetween(a, b)) {
            return between(a, b, 0.5);
        }
        return new Chart.Site((x(a) + x(b)) / 2, (y(a) + y(b)) / 2, mean(a, b, POINT), mean(a, b, DX), mean(a, b, DY));
    }

    /** Whether two vertices have about the same normal, and metrics that agree with their chord. */
    boolean isFlatBetween(int a, int b) {
        double chord2 = chord2(a, b);
        return agreement(a, b) >= FLAT
                && Math.abs(metric2(a, a, b) - chord2) + Math.abs(metric2(b, a, b) - chord2) <= 0.1 * chord2;
    }

    private Vec3 mean(int a, int b, int column) {
        int i = STRIDE * a + column;
        int j = STRIDE * b + column;
        return new Vec3((data[i] + data[j]) / 2, (data[i + 1] + data[j + 1]) / 2, (data[i + 2] + data[j + 2]) / 2);
    }

    /** The site that a small move in space leads to. */
    Chart.Site moved(Chart.Site from, Vec3 move) {
        return chart.at(from.x() + from.stepX(move), from.y() + from.stepY(move));
    }

    double x(int v) {
        return data[STRIDE * v];
    }

    double y(int v) {
        return data[STRIDE * v + 1];
    }

    Vec3 point(int v) {
        return Vec3.at(data, STRIDE * v + POINT);
    }

    Vec3 normal(int v) {
        return Vec3.at(data, STRIDE * v + NORMAL);
    }

    double size(int v) {
        return data[STRIDE * v + SIZE];
    }

    double sizeAt(Vec3 point) {
        double size = field.at(point, largest);
        for (int i = 0; i < longSegments.size(); i += 2) {
            Vec3 along = point(longSegments.getInt(i + 1)).minus(point(longSegments.getInt(i)));
            Vec3 offset = point.minus(point(longSegments.getInt(i)));
            double share = Math.max(0, Math.min(1, offset.dot(along) / along.dot(along)));
            size = Math.max(
                    size, SHORT * along.length() - offset.plus(-share, along).length());
        }
        return size;
    }

    /**
     * Raises the size beside a segment of the outline that is far too long, as one on a front of layers can be. It
     * cannot be split, so small triangles would only end in slivers on it.
     */
    void respect(int a, int b) {
        if (chord2(a, b) > 4 * size(a) * size(b)) {
            longSegments.add(a);
            longSegments.add(b);
        }
    }

    /** Looks the size up again, after the vertex has moved. */
    void updateSize(int v) {
        data[STRIDE * v + SIZE] = sizeAt(point(v));
    }

    /** The exact turn of three vertices in the chart: 1 for anticlockwise. */
    int turn(int a, int b, int c) {
        return Predicates.orient2d(x(a), y(a), x(b), y(b), x(c), y(c));
    }

    /** The square of the chord between two vertices. */
    double chord2(int a, int b) {
        double dx = data[STRIDE * a + POINT] - data[STRIDE * b + POINT];
        double dy = data[STRIDE * a + POINT + 1] - data[STRIDE * b + POINT + 1];
        double dz = data[STRIDE * a + POINT + 2] - data[STRIDE * b + POINT + 2];
        return dx * dx + dy * dy + dz * dz;
    }

    /** The square of the length of a to b in the surface's metric at a third vertex. */
    double metric2(int at, int a, int b) {
        return square(at, x(b) - x(a), y(b) - y(a));
    }

    private double square(int at, double s, double t) {
        int i = STRIDE * at + METRIC;
        return s * (s * data[i] + t * data[i + 1]) + t * t * data[i + 2];
    }

    /**
     * Whether d lies within the circle through v, a and b, which run anticlockwise, in the metric at v. A tie is no.
     */
    boolean inEllipse(int v, int a, int b, int d) {
        double ax = x(a) - x(v);
        double ay = y(a) - y(v);
        double bx = x(b) - x(v);
        double by = y(b) - y(v);
        double dx = x(d) - x(v);
        double dy = y(d) - y(v);
        double ofD = square(v, dx, dy) * (ax * by - ay * bx);
        return square(v, ax, ay) * (bx * dy - by * dx) + square(v, bx, by) * (dx * ay - dy * ax) + ofD < -1e-10 * ofD;
    }

    /** The cosine of the angle between two vertices' normals; 1 at a pole. */
    double agreement(int a, int b) {
        int i = STRIDE * a + NORMAL;
        int j = STRIDE * b + NORMAL;
        double cosine = data[i] * data[j] + data[i + 1] * data[j + 1] + data[i + 2] * data[j + 2];
        return cosine == 0 && normal(a).length() * normal(b).length() == 0 ? 1 : cosine;
    }

    /**
     * An edge's length in sizes (EQSM, section 5). One that cuts through the body, as from seam to seam of a thin
     * pin, counts as long however short its chord is.
     */
    double length(int a, int b) {
        double size = (size(a) + size(b)) / 2;
        double chord2 = chord2(a, b);
        if (agreement(a, b) > 0 && metric2(a, a, b) + metric2(b, a, b) < 8 * chord2) {
            return Math.sqrt(chord2) / size;
        }
        Vec3 middle = between(a, b, 0.5).point();
        double way = middle.distance(point(a)) + middle.distance(point(b));
        boolean lost = way > 2 * DETOUR * Math.sqrt(chord2) || (way > DETOUR * Math.sqrt(chord2) && way > size);
        return lost && way > 1e-3 * size ? LONG + way / size : Math.sqrt(chord2) / size;
    }

    /**
     * The shape of a triangle, 4√3 A / Σl², which is 1 when it is equilateral. A is its area as seen along the mean of
     * the vertices' normals, so one that is tilted against the surface counts less, and a folded one is negative.
     */
    double quality(int a, int b, int c) {
        int i = STRIDE * a;
        int j = STRIDE * b;
        int k = STRIDE * c;
        double ux = data[j + POINT] - data[i + POINT];
        double uy = data[j + POINT + 1] - data[i + POINT + 1];
        double uz = data[j + POINT + 2] - data[i + POINT + 2];
        double vx = data[k + POINT] - data[i + POINT];
        double vy = data[k + POINT + 1] - data[i + POINT + 1];
        double vz = data[k + POINT + 2] - data[i + POINT + 2];
        double nx = data[i + NORMAL] + data[j + NORMAL] + data[k + NORMAL];
        double ny = data[i + NORMAL + 1] + data[j + NORMAL + 1] + data[k + NORMAL + 1];
        double nz = data[i + NORMAL + 2] + data[j + NORMAL + 2] + data[k + NORMAL + 2];
        double area = nx * (uy * vz - uz * vy) + ny * (uz * vx - ux * vz) + nz * (ux * vy - uy * vx);
        double halfSquares = ux * (ux - vx) + uy * (uy - vy) + uz * (uz - vz) + vx * vx + vy * vy + vz * vz;
        double scale = Math.sqrt(nx * nx + ny * ny + nz * nz) * halfSquares;
        return scale > 0 ? ROOT_3 * area / scale : 0;
    }
}
