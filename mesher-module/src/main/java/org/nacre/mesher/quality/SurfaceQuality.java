package org.nacre.mesher.quality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.DoubleSummaryStatistics;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Groups;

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
        return of(mesh, CellValues.Sink.NONE);
    }

    static SurfaceQuality of(Mesh mesh, CellValues.Sink sink) {
        DoubleSummaryStatistics qualities = new DoubleSummaryStatistics();
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        IntArrayList lowEnds = new IntArrayList();
        IntArrayList highEnds = new IntArrayList();
        double area = 0;
        double greatestCosine = -1;
        for (int f = 0; f < mesh.faceCount(); f++) {
            int size = mesh.faceSize(f);
            double squares = 0;
            for (int i = 0; i < size; i++) {
                int v = mesh.faceVertex(f, i);
                int next = mesh.faceVertex(f, (i + 1) % size);
                Vec3 ahead = mesh.point(next).minus(mesh.point(v));
                Vec3 behind =
                        mesh.point(mesh.faceVertex(f, (i + size - 1) % size)).minus(mesh.point(v));
                greatestCosine = Math.max(greatestCosine, ahead.unit().dot(behind.unit()));
                squares += ahead.dot(ahead);
                lengths.accept(ahead.length());
                lowEnds.add(Math.min(v, next));
                highEnds.add(Math.max(v, next));
            }
            double faceArea = Faces.area(mesh, f).length();
            area += faceArea;
            double quality = (size == 3 ? 4 * Math.sqrt(3) : 4) * faceArea / squares;
            qualities.accept(quality);
            sink.put(Measure.SHAPE, f, squares > 0 ? quality : 0);
        }
        double minAngle = Math.toDegrees(Math.acos(Math.min(1, greatestCosine)));
        int open = countSingles(new Groups(lowEnds.toIntArray(), mesh.vertexCount()), highEnds, mesh.vertexCount());
        return new SurfaceQuality(
                area, qualities.getAverage(), qualities.getMin(), minAngle, lengths.getMin(), lengths.getMax(), open);
    }

    private static int countSingles(Groups byLowEnd, IntArrayList highEnds, int vertexCount) {
        int[] uses = new int[vertexCount];
        int singles = 0;
        for (int v = 0; v < vertexCount; v++) {
            for (int i = byLowEnd.start(v); i < byLowEnd.start(v + 1); i++) {
                uses[highEnds.getInt(byLowEnd.member(i))]++;
            }
            for (int i = byLowEnd.start(v); i < byLowEnd.start(v + 1); i++) {
                int high = highEnds.getInt(byLowEnd.member(i));
                singles += uses[high] == 1 ? 1 : 0;
                uses[high] = 0;
            }
        }
        return singles;
    }
}
