package org.nacre.mesher.format.gmsh;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.MeshBuilder;

/** The nodes of a file, which become vertices in the order of their tags. Tags may have gaps. */
final class Nodes {
    private final MshInput in;
    private long[] sorted = {};

    Nodes(MshInput in) {
        this.in = in;
    }

    void read(MeshBuilder mesh) throws IOException {
        if (sorted.length > 0) {
            throw in.bytes.error("there is a second section of nodes");
        }
        LongArrayList tags = new LongArrayList();
        DoubleArrayList points = new DoubleArrayList();
        for (int left = in.openSection(); left > 0; left--) {
            if (in.legacy) {
                tags.add(in.tag());
                readPoint(points);
            } else {
                readBlock(tags, points);
            }
        }
        sorted = tags.toLongArray();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] == sorted[i - 1]) {
                throw in.bytes.error("two of the nodes that end here have the tag " + sorted[i]);
            }
        }
        int[] nodeOfVertex = new int[sorted.length];
        for (int node = 0; node < sorted.length; node++) {
            nodeOfVertex[vertex(tags.getLong(node))] = node;
        }
        for (int node : nodeOfVertex) {
            mesh.addVertex(Vec3.at(points.elements(), 3 * node));
        }
    }

    private void readBlock(LongArrayList tags, DoubleArrayList points) throws IOException {
        int dimension = in.words.below(4, in.integer(), "the dimension");
        in.integer(); // the entity
        int parameters = dimension * in.words.below(2, in.integer(), "the mark of parametric nodes");
        int count = in.count();
        for (int i = 0; i < count; i++) {
            tags.add(in.tag());
        }
        for (int i = 0; i < count; i++) {
            readPoint(points);
            in.skipReals(parameters);
        }
    }

    private void readPoint(DoubleArrayList points) throws IOException {
        for (int axis = 0; axis < 3; axis++) {
            points.add(in.real());
        }
    }

    /** The tag of each vertex, in an array that is not to be changed. */
    long[] tags() {
        return sorted;
    }

    int vertex(long tag) throws IOException {
        long guess = sorted.length == 0 ? -1 : tag - sorted[0];
        int vertex = guess >= 0 && guess < sorted.length && sorted[(int) guess] == tag
                ? (int) guess
                : Arrays.binarySearch(sorted, tag);
        if (vertex < 0) {
            throw in.bytes.error("an element has the node " + tag + ", which the file has not defined");
        }
        return vertex;
    }
}
