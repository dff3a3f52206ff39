package org.nacre.mesher.grid;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Block;
import org.nacre.mesher.numerics.Workers;

/** The points of a structured grid on a face, in (u, v) and in space. They are numbered with i running fastest. */
public final class FaceGrid {
    final Frame frame;
    final int ni;
    final int nj;
    /** For each of the frame's borders, the places of its points. */
    final double[][] places;

    private final double[] uv;
    /** For each point, the surface's position and its derivatives by u and v. */
    private final double[] values;

    /** A grid of which only the borders are set. */
    FaceGrid(Frame frame, double[][] places) {
        this.frame = frame;
        this.places = Arrays.stream(places).map(double[]::clone).toArray(double[][]::new);
        ni = places[0].length;
        nj = places[2].length;
        uv = new double[3 * ni * nj];
        values = new double[9 * ni * nj];
        for (int border = 0; border < 4; border++) {
            placeBorder(border);
        }
    }

    /** The number of points along i. */
    public int ni() {
        return ni;
    }

    /** The number of points along j. */
    public int nj() {
        return nj;
    }

    /** A point in space. */
    public Vec3 point(int index) {
        return Vec3.at(values, 9 * index);
    }

    /** The index of a point along a border, some rows inside it. */
    public int index(int border, int along, int depth) {
        int across = border % 2 == 0 ? depth : (border < 2 ? nj : ni) - 1 - depth;
        return border < 2 ? along + ni * across : across + ni * along;
    }

    /** The grid as a block, in which the points of a collapsed side, and those across a seam, are exactly the same. */
    public Block block(String name) {
        double[] xyz = new double[3 * ni * nj];
        Arrays.setAll(xyz, at -> values[3 * at - 2 * (at % 3)]);
        for (int border : new int[] {0, 1, 2, 3, 0, 1}) {
            boolean point = frame.borders().get(border).isPoint();
            int source = frame.isSeam(border / 2) ? border & 2 : border;
            for (int along = 0; along < places[border].length; along++) {
                System.arraycopy(xyz, 3 * index(source, point ? 0 : along, 0), xyz, 3 * index(border, along, 0), 3);
            }
        }
        return new Block(name, ni, nj, 1, xyz);
    }

    Vec3 uv(int index) {
        return Vec3.at(uv, 3 * index);
    }

    /** The (u, v) at a broken index along a grid line in i, for axis 0, or in j. */
    Vec3 uv(int axis, double along, int line) {
        int before = Math.max(0, Math.min((int) along, places[2 * axis].length - 2));
        Vec3 from = uv(index(2 * axis, before, line));
        return from.plus(along - before, uv(index(2 * axis, before + 1, line)).minus(from));
    }

    /** The share of a border's length at each of its points. */
    double[] shares(int border) {
        return Arrays.stream(places[border])
                .map(frame.borders().get(border)::share)
                .toArray();
    }

    /** The unit tangent of a border at a point between its ends. */
    Vec3 tangent(int border, int along) {
        Vec3 own = point(index(border, along, 0));
        return point(index(border, along + 1, 0))
                .minus(own)
                .unit()
                .plus(own.minus(point(index(border, along - 1, 0))).unit())
                .unit();
    }

    /** Moves the points of a border to their places. */
    void placeBorder(int border) {
        double[] scratch = new double[18];
        for (int along = 0; along < places[border].length; along++) {
            set(index(border, along, 0), frame.borders().get(border).uv(places[border][along]), scratch);
        }
    }

    /** Gives each inner point the (u, v) that a function of its index returns, within the face's box. */
    void moveInner(IntFunction<Vec3> target, Workers workers) {
        UvBox box = frame.face().uvBox();
        Vec3[] targets = new Vec3[ni * nj];
        forInner(workers, index -> targets[index] = target.apply(index));
        workers.forRanges(targets.length, (from, to) -> {
            double[] scratch = new double[18];
            for (int index = from; index < to; index++) {
                Vec3 at = targets[index];
                if (at != null && Double.isFinite(at.x() + at.y())) {
                    set(
                            index,
                            new Vec3(
                                    Math.max(box.uMin(), Math.min(box.uMax(), at.x())),
                                    Math.max(box.vMin(), Math.min(box.vMax(), at.y())),
                                    0),
                            scratch);
                }
            }
        });
    }

    void forInner(Workers workers, IntConsumer task) {
        workers.forRanges(ni * (nj - 1), (from, to) -> {
            for (int index = Math.max(from, ni); index < to; index++) {
                if (index % ni > 0 && index % ni < ni - 1) {
                    task.accept(index);
                }
            }
        });
    }

    /** The unit normal at a point, on the side of i × j. */
    Vec3 normal(int index) {
        return Vec3.at(values, 9 * index + 3)
                .cross(Vec3.at(values, 9 * index + 6))
                .unit()
                .times(frame.turn());
    }

    /** The change of (u, v) that moves a point by the tangential part of a vector. */
    Vec3 toUv(int index, Vec3 vector) {
        return components(vector, Vec3.at(values, 9 * index + 3), Vec3.at(values, 9 * index + 6));
    }

    /** The factors, as x and y, of two vectors whose sum is nearest to a third. */
    static Vec3 components(Vec3 vector, Vec3 first, Vec3 second) {
        Vec3 normal = first.cross(second);
        double square = normal.dot(normal);
        return square > 0
                ? new Vec3(
                        vector.cross(second).dot(normal) / square,
                        first.cross(vector).dot(normal) / square,
                        0)
                : Vec3.ZERO;
    }

    /** The lowest point of the first cell that has a corner of no positive area, or -1. */
    int firstFold() {
        int[] offsets = {0, 1, ni + 1, ni};
        boolean[] collapsed = new boolean[4];
        for (int low = 0; low < ni * (nj - 1); low++) {
            if (low % ni == ni - 1) {
                continue;
            }
            collapsed[0] = low < ni && frame.borders().get(0).isPoint();
            collapsed[1] = low % ni == ni - 2 && frame.borders().get(3).isPoint();
            collapsed[2] = low >= ni * (nj - 2) && frame.borders().get(1).isPoint();
            collapsed[3] = low % ni == 0 && frame.borders().get(2).isPoint();
            for (int c = 0; c < 4; c++) {
                int at = low + offsets[c];
                Vec3 ahead = point(low + offsets[(c + 1) % 4]).minus(point(at)).unit();
                Vec3 behind = point(low + offsets[(c + 3) % 4]).minus(point(at)).unit();
                if (!collapsed[c]
                        && !collapsed[(c + 3) % 4]
                        && !(ahead.cross(behind).dot(normal(at)) > 1e-7)) {
                    return low;
                }
            }
        }
        return -1;
    }

    private void set(int index, Vec3 at, double[] scratch) {
        at.store(uv, 3 * index);
        frame.face().surface().evaluate(at.x(), at.y(), 1, scratch);
        System.arraycopy(scratch, 0, values, 9 * index, 9);
    }
}
