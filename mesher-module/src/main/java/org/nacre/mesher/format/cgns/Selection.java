package org.nacre.mesher.format.cgns;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The elements or vertices that a condition or a subregion lists, or gives as a range. */
final class Selection {
    private Selection() {}

    static IntPredicate of(Node node) throws IOException {
        Optional<Node> range = node.find("PointRange").or(() -> node.find("ElementRange"));
        if (range.isPresent()) {
            int[] ends = range.get().integers(2);
            return number -> number >= ends[0] && number <= ends[1];
        }
        Optional<Node> list = node.find("PointList").or(() -> node.find("ElementList"));
        return new IntOpenHashSet(list.isPresent() ? list.get().integers() : new int[0])::contains;
    }

    static boolean isOfVertices(Node node) throws IOException {
        return node.find("ElementRange").or(() -> node.find("ElementList")).isEmpty()
                && node.text("GridLocation", "Vertex").equals("Vertex");
    }
}
