package org.nacre.mesher.layers;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Cuts a face whose edges have been split into triangles and quadrilaterals, for each case of Chalasani and Thompson
 * (2004, Figures 9 and 10).
 */
final class Templates {
    /**
     * By the number of corners, and then by the split edges as bits. Corner i is 2i, the middle of the edge that
     * starts there 2i + 1, and the centre 8. Every other case is one of these, turned.
     */
    private static final Map<Integer, Map<Integer, List<String>>> FACES = Map.of(
            3,
                    Map.of(
                            0b001,
                            List.of("014", "124"),
                            0b011,
                            List.of("123", "0134"),
                            0b111,
                            List.of("015", "123", "345", "135")),
            4,
                    Map.of(
                            0b0001,
                            List.of("016", "124", "146"),
                            0b0011,
                            List.of("016", "123", "136", "346"),
                            0b0101,
                            List.of("0156", "1245"),
                            0b0111,
                            List.of("0156", "123", "135", "345"),
                            0b1111,
                            List.of("0187", "1238", "3458", "5678")));

    private Templates() {}

    /** Takes the middle of the edge that starts at each corner, or NONE, and the centre if the case needs one. */
    static List<int[]> of(int[] corners, int[] middles, int centre) {
        int size = corners.length;
        for (int turn = 0; ; turn++) {
            int[] vertices = new int[9];
            int split = 0;
            for (int i = 0; i < size; i++) {
                vertices[2 * i] = corners[(i + turn) % size];
                vertices[2 * i + 1] = middles[(i + turn) % size];
                split |= vertices[2 * i + 1] == Wall.NONE ? 0 : 1 << i;
            }
            vertices[8] = centre;
            List<String> faces = Objects.requireNonNull(FACES.get(size)).get(split);
            if (faces != null) {
                return faces.stream()
                        .map(face ->
                                face.chars().map(digit -> vertices[digit - '0']).toArray())
                        .toList();
            }
        }
    }
}
