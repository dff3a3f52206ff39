package org.nacre.mesher.mesh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What is left of faces and hexahedra whose corners coincide, as they do at the pole or the axis of a grid. */
final class Collapse {
    private Collapse() {}

    /** A ring in which no vertex follows itself. */
    static int[] ring(int... vertices) {
        IntArrayList ring = new IntArrayList(vertices.length);
        for (int i = 0; i < vertices.length; i++) {
            if (vertices[i] != vertices[(i + 1) % vertices.length]) {
                ring.add(vertices[i]);
            }
        }
        return ring.toIntArray();
    }

    /** Adds a hexahedron, or the smaller cell that it has become. One that is no cell at all stays a hexahedron. */
    static int addCell(MeshBuilder mesh, int[] corners) {
        if (!repeats(corners)) {
            return mesh.addCell(CellType.HEXAHEDRON, corners);
        }
        int[][] sides = sides(CellType.HEXAHEDRON, corners);
        for (CellType type : List.of(CellType.TETRAHEDRON, CellType.PYRAMID, CellType.PRISM)) {
            for (int[] base : sides) {
                if (sides.length == type.faces().length && base.length == type.faces()[0].length) {
                    int[] found = raise(type, base, sides);
                    if (!repeats(found) && sets(sides(type, found)).equals(sets(sides))) {
                        return mesh.addCell(type, found);
                    }
                }
            }
        }
        return sides.length < 4 ? mesh.addCell(CellType.HEXAHEDRON, corners) : mesh.addPolyhedron(sides);
    }

    /** A face's vertices, whatever their order. */
    static IntArrayList set(int[] ring) {
        int[] sorted = ring.clone();
        Arrays.sort(sorted);
        return IntArrayList.wrap(sorted);
    }

    private static Set<IntArrayList> sets(int[][] sides) {
        return Arrays.stream(sides).map(Collapse::set).collect(Collectors.toSet());
    }

    private static boolean repeats(int[] corners) {
        for (int i = 1; i < corners.length; i++) {
            for (int j = 0; j < i; j++) {
                if (corners[i] == corners[j]) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int[][] sides(CellType type, int[] corners) {
        return Arrays.stream(type.faces())
                .map(side ->
                        ring(Arrays.stream(side).map(corner -> corners[corner]).toArray()))
                .filter(side -> side.length >= 3)
                .toArray(int[][]::new);
    }

    /** The base as seen from inside, then the ends of the edges that leave it. */
    private static int[] raise(CellType type, int[] base, int[][] sides) {
        IntArrayList floor = IntArrayList.wrap(base.clone());
        IntArrays.reverse(floor.elements());
        int[] corners = Arrays.copyOf(floor.elements(), type.vertexCount());
        for (int[] side : sides) {
            for (int i = 0; i < side.length; i++) {
                int from = floor.indexOf(side[i]);
                int to = side[(i + 1) % side.length];
                if (from >= 0 && !floor.contains(to)) {
                    corners[Math.min(base.length + from, corners.length - 1)] = to;
                }
            }
        }
        return corners;
    }
}
