package org.nacre.mesher.format.io;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Faces;

/** Finds, for each face of a pair's first patch, its image in the second. */
public final class PeriodicFaces {
    /** The share of a face's shortest edge by which its image may be off. */
    private static final double TOLERANCE = 0.05;

    /** Faces are sorted along this direction, to which no ordinary patch is at right angles. */
    private static final Vec3 ASKEW = new Vec3(0.6137, 0.5219, 0.5923).unit();

    private final Mesh mesh;
    private final PeriodicPair pair;
    private final int[] first;
    private final int[] second;
    private final int[] starts;

    /** Fails if the patches do not match face by face. */
    public PeriodicFaces(Mesh mesh, PeriodicPair pair) throws IOException {
        this.mesh = mesh;
        this.pair = pair;
        first = PatchFaces.ofPatch(mesh, pair.first());
        int[] candidates = PatchFaces.ofPatch(mesh, pair.second());
        if (candidates.length != first.length) {
            throw mismatch("they have " + first.length + " and " + candidates.length + " faces");
        }
        double[] heights = Arrays.stream(candidates)
                .mapToDouble(face -> Faces.middle(mesh, face).dot(ASKEW))
                .toArray();
        int[] order = IntStream.range(0, heights.length).toArray();
        DoubleArrays.quickSortIndirect(order, heights);
        Arrays.sort(heights);
        second = new int[first.length];
        starts = new int[first.length];
        for (int i = 0; i < first.length; i++) {
            Vec3 image = pair.map(Faces.middle(mesh, first[i]));
            double height = image.dot(ASKEW);
            double reach = TOLERANCE * shortestEdge(first[i]);
            int at = Arrays.binarySearch(heights, height - reach);
            starts[i] = -1;
            for (at = at < 0 ? ~at : at; starts[i] < 0; at++) {
                if (at == heights.length || heights[at] > height + reach) {
                    throw mismatch("the second has no face at " + image);
                }
                second[i] = candidates[order[at]];
                if (Faces.middle(mesh, second[i]).distance(image) <= reach) {
                    starts[i] = start(first[i], second[i], reach);
                }
            }
        }
    }

    private IOException mismatch(String cause) {
        return new IOException(
                "the periodic patches '" + pair.first() + "' and '" + pair.second() + "' do not match: " + cause);
    }

    private double shortestEdge(int face) {
        int size = mesh.faceSize(face);
        return IntStream.range(0, size)
                .mapToDouble(i -> mesh.point(mesh.faceVertex(face, i))
                        .distance(mesh.point(mesh.faceVertex(face, (i + 1) % size))))
                .min()
                .orElse(0);
    }

    /** The other face's corner that is the image of corner 0, or -1. Both point outwards, so they run oppositely. */
    private int start(int face, int other, double reach) {
        int size = mesh.faceSize(face);
        for (int start = 0; start < size && mesh.faceSize(other) == size; start++) {
            int fitting = 0;
            while (fitting < size
                    && pair.map(mesh.point(mesh.faceVertex(face, fitting)))
                                    .distance(mesh.point(mesh.faceVertex(other, (start - fitting + size) % size)))
                            <= reach) {
                fitting++;
            }
            if (fitting == size) {
                return start;
            }
        }
        return -1;
    }

    /** The number of faces in each patch. */
    public int count() {
        return first.length;
    }

    /** A face of the first patch. They ascend. */
    public int first(int index) {
        return first[index];
    }

    /** Its image. */
    public int second(int index) {
        return second[index];
    }

    /** The corner of the image that a corner of the face is taken to. */
    public int secondCorner(int index, int corner) {
        return Math.floorMod(starts[index] - corner, mesh.faceSize(second[index]));
    }
}
