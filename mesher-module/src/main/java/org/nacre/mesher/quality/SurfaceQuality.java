package org.nacre.mesher.quality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.numerics.Workers;

/**
 * The figures of a surface mesh.
 *
 * @param meanQuality the mean of 4√3 A / Σl² over the triangles and of 4 A / Σl² over the quadrilaterals; 1 is best
 * @param minAngle the least angle of any face, in degrees
 * @param openEdges the number of edges that have only one face
 */
public record SurfaceQuality(
        double area,
        double meanQuality,
        double minQuality,
        double minAngle,
        double shortestEdge,
        double longestEdge,
        int openEdges) {
    /** Measures a mesh's faces. */
    public static SurfaceQuality of(Mesh mesh) {
        return of(
                mesh,
                CellValues.Sink.NONE,
                (count, task) -> IntStream.range(0, count).forEach(task));
    }

    /** The same figures, found on several threads. */
    public static SurfaceQuality of(Mesh mesh, Workers workers) {
        return of(mesh, CellValues.Sink.NONE, workers::forEach);
    }

    static SurfaceQuality of(Mesh mesh, CellValues.Sink sink, Workers.Tasks tasks) {
        Tally[] blocks = new Tally[mesh.faceCount() / CellCheck.BLOCK + 1];
        int[] open = {0};
        // The first task counts the open edges, while the others measure a block of faces each.
        tasks.forEach(blocks.length + 1, task -> {
            if (task == 0) {
                open[0] = openEdges(mesh);
            } else {
                blocks[task - 1] = new Tally(mesh, (task - 1) * CellCheck.BLOCK, sink);
            }
        });
        Function<ToDoubleFunction<Tally>, DoubleSummaryStatistics> all =
                figure -> Arrays.stream(blocks).mapToDouble(figure).summaryStatistics();
        return new SurfaceQuality(
                all.apply(block -> block.area).getSum(),
                all.apply(block -> block.qualities).getSum() / Math.max(1, mesh.faceCount()),
                all.apply(block -> block.leastQuality).getMin(),
                Math.toDegrees(Math.acos(
                        Math.min(1, all.apply(block -> block.greatestCosine).getMax()))),
                all.apply(block -> block.shortest).getMin(),
                all.apply(block -> block.longest).getMax(),
                open[0]);
    }

    private static int openEdges(Mesh mesh) {
        IntArrayList lowEnds = new IntArrayList(3 * mesh.faceCount());
        IntArrayList highEnds = new IntArrayList(3 * mesh.faceCount());
        for (int f = 0; f < mesh.faceCount(); f++) {
            int size = mesh.faceSize(f);
            for (int i = 0, last = mesh.faceVertex(f, size - 1); i < size; i++) {
                int v = mesh.faceVertex(f, i);
                lowEnds.add(Math.min(v, last));
                highEnds.add(Math.max(v, last));
                last = v;
            }
        }
        Groups byLowEnd = new Groups(lowEnds.toIntArray(), mesh.vertexCount());
        int[] uses = new int[mesh.vertexCount()];
        int singles = 0;
        for (int v = 0; v < uses.length; v++) {
            singles += singles(byLowEnd, v, highEnds.elements(), uses);
        }
        return singles;
    }

    private static int singles(Groups byLowEnd, int v, int[] highEnds, int[] uses) {
        for (int i = byLowEnd.start(v); i < byLowEnd.start(v + 1); i++) {
            uses[highEnds[byLowEnd.member(i)]]++;
        }
        int singles = 0;
        for (int i = byLowEnd.start(v); i < byLowEnd.start(v + 1); i++) {
            int high = highEnds[byLowEnd.member(i)];
            singles += uses[high] == 1 ? 1 : 0;
            uses[high] = 0;
        }
        return singles;
    }

    /** The sums and extremes of one block of faces. */
    private static final class Tally {
        double area;
        double qualities;
        double leastQuality = Double.POSITIVE_INFINITY;
        double greatestCosine = -1;
        double shortest = Double.POSITIVE_INFINITY;
        double longest = Double.NEGATIVE_INFINITY;

        Tally(Mesh mesh, int first, CellValues.Sink sink) {
            for (int f = first; f < Math.min(mesh.faceCount(), first + CellCheck.BLOCK); f++) {
                sink.put(Measure.SHAPE, f, add(mesh, f));
            }
        }

        private double add(Mesh mesh, int f) {
            int size = mesh.faceSize(f);
            Vec3 corner = mesh.point(mesh.faceVertex(f, size - 1));
            Vec3 behind = corner.minus(mesh.point(mesh.faceVertex(f, size - 2)));
            double squares = 0;
            for (int i = 0; i < size; i++) {
                Vec3 next = mesh.point(mesh.faceVertex(f, i));
                Vec3 ahead = next.minus(corner);
                double length = ahead.length();
                double product = length * behind.length();
                double cosine = product > 0 ? -ahead.dot(behind) / product : 0;
                greatestCosine = cosine > greatestCosine ? cosine : greatestCosine;
                shortest = length < shortest ? length : shortest;
                longest = length > longest ? length : longest;
                squares += ahead.dot(ahead);
                corner = next;
                behind = ahead;
            }
            double own = Faces.area(mesh, f).length();
            double quality = (size == 3 ? 4 * Math.sqrt(3) : 4) * own / squares;
            area += own;
            qualities += quality;
            leastQuality = Math.min(leastQuality, quality);
            return squares > 0 ? quality : 0;
        }
    }
}
