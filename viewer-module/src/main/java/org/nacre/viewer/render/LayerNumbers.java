package org.nacre.viewer.render;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;

/** Numbers the layers of any mesh, by following the columns of prisms and hexahedra that stand on its walls. */
final class LayerNumbers {
    private final Mesh mesh;
    private final int[] layers;

    /** The prisms and hexahedra at vertex v are those from {@code starts[v]} to {@code starts[v + 1]}. */
    private final int[] starts;

    private final int[] cellsAtVertex;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Step(int[] floor, int layer) {}

    private LayerNumbers(Mesh mesh, Cells cells) {
        this.mesh = mesh;
        layers = new int[mesh.cellCount()];
        starts = new int[mesh.vertexCount() + 1];
        for (int cell = 0; cell < layers.length; cell++) {
            if (stacks(cell)) {
                cells.forVertices(cell, vertex -> starts[vertex]++);
            }
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        cellsAtVertex = new int[starts[mesh.vertexCount()]];
        for (int cell = 0; cell < layers.length; cell++) {
            int member = cell;
            if (stacks(cell)) {
                cells.forVertices(cell, vertex -> cellsAtVertex[--starts[vertex]] = member);
            }
        }
    }

    /** For each cell its layer, counted from 1 at the nearest wall, or 0. */
    static int[] of(Mesh mesh, Cells cells) {
        var numbers = new LayerNumbers(mesh, cells);
        Queue<Step> front = new ArrayDeque<>();
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (mesh.patches().get(mesh.facePatch(face)).kind() == Patch.Kind.WALL) {
                int[] floor = new int[mesh.faceSize(face)];
                Cells.load(mesh, face, floor);
                front.add(new Step(floor, 1));
            }
        }
        while (!front.isEmpty()) {
            numbers.climb(front.remove(), front);
        }
        return numbers.layers;
    }

    private boolean stacks(int cell) {
        return mesh.cellType(cell) == CellType.PRISM || mesh.cellType(cell) == CellType.HEXAHEDRON;
    }

    private void climb(Step step, Queue<Step> front) {
        int[] floor = step.floor();
        for (int i = starts[floor[0]]; i < starts[floor[0] + 1]; i++) {
            int cell = cellsAtVertex[i];
            if (layers[cell] == 0 && standsOn(cell, floor)) {
                layers[cell] = step.layer();
                int[] roof = new int[floor.length];
                int found = 0;
                for (int corner = 0; corner < 2 * floor.length; corner++) {
                    if (!contains(floor, mesh.cellVertex(cell, corner)) && found < roof.length) {
                        roof[found++] = mesh.cellVertex(cell, corner);
                    }
                }
                front.add(new Step(roof, step.layer() + 1));
            }
        }
    }

    private boolean standsOn(int cell, int[] floor) {
        int corners = mesh.cellType(cell).vertexCount();
        int shared = 0;
        for (int corner = 0; corner < corners; corner++) {
            shared += contains(floor, mesh.cellVertex(cell, corner)) ? 1 : 0;
        }
        return shared == floor.length && corners == 2 * shared;
    }

    private static boolean contains(int[] vertices, int vertex) {
        for (int candidate : vertices) {
            if (candidate == vertex) {
                return true;
            }
        }
        return false;
    }
}
