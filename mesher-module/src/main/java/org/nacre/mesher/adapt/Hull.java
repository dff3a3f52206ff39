package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.metric.TetGrid;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Nearest;
import org.nacre.mesher.remesh.Triangulation;
import org.nacre.mesher.remesh.Twins;

/**
 * The sides of a mesh's tetrahedra that matter to their shape: those on the boundary and between zones, which may be
 * remeshed, and those that must stay. Half-edge 3f + i runs from corner i of triangle f to the next.
 */
final class Hull {
    final TetGrid grid;

    /** For each tetrahedron, its cell in the mesh. */
    final int[] cells;

    /** The vertices of the triangles that may be remeshed, anticlockwise as seen from outside or the higher zone. */
    final int[] tails;

    final int[] twins;

    /** For each triangle its face in the mesh, or NONE between zones. */
    final int[] faces;

    /** For each triangle its patch, or a negative number for its pair of zones. */
    final int[] groups;

    /** The vertices of the triangles that stay: those on other cells, and in patches that are kept. */
    final int[] fixed;

    /** The vertices that stay. */
    final BitSet frozen = new BitSet();

    /** Takes which patches are kept. */
    Hull(Mesh mesh, TetGrid grid, IntPredicate kept) {
        this.grid = grid;
        cells = TetGrid.cells(mesh);
        Int2IntOpenHashMap faceOfSide = matchFaces(mesh, kept);
        IntArrayList loose = new IntArrayList();
        IntArrayList staying = new IntArrayList();
        IntArrayList ownFaces = new IntArrayList();
        IntArrayList ownGroups = new IntArrayList();
        for (int side = 0; side < 4 * grid.count(); side++) {
            boolean outer = grid.across(side) == TetGrid.NONE;
            int zone = mesh.cellZone(cells[side / 4]);
            int beyond = outer ? zone : mesh.cellZone(cells[grid.across(side) / 4]);
            if (outer || zone < beyond) {
                int face = faceOfSide.getOrDefault(side, Simplices.NONE);
                boolean stays = outer && face == Simplices.NONE;
                for (int i = 0; i < 3; i++) {
                    (stays ? staying : loose).add(grid.sideVertex(side, i));
                }
                if (!stays) {
                    ownFaces.add(face);
                    ownGroups.add(
                            outer
                                    ? mesh.facePatch(face)
                                    : ~((zone + 1) * mesh.zones().size() + beyond));
                }
            }
        }
        tails = loose.toIntArray();
        twins = Twins.of(tails, grid.vertexCount());
        faces = ownFaces.toIntArray();
        groups = ownGroups.toIntArray();
        fixed = staying.toIntArray();
        Arrays.stream(fixed).forEach(frozen::set);
        freezeOtherCells(mesh);
    }

    private Int2IntOpenHashMap matchFaces(Mesh mesh, IntPredicate kept) {
        Int2IntOpenHashMap faceOfSide = new Int2IntOpenHashMap();
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (mesh.faceSize(face) != 3 || kept.test(mesh.facePatch(face))) {
                continue;
            }
            IntArrayList own = IntArrayList.wrap(Faces.vertices(mesh, face));
            for (int i = 0; i < 4 * grid.ballSize(own.getInt(0)); i++) {
                int side = 4 * grid.ballMember(own.getInt(0), i / 4) + i % 4;
                if (grid.across(side) == TetGrid.NONE
                        && own.contains(grid.sideVertex(side, 0))
                        && own.contains(grid.sideVertex(side, 1))
                        && own.contains(grid.sideVertex(side, 2))) {
                    faceOfSide.put(side, face);
                }
            }
        }
        return faceOfSide;
    }

    private void freezeOtherCells(Mesh mesh) {
        int[] ring = new int[mesh.maxFaceSize()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int side = 0; mesh.cellType(cell) != CellType.TETRAHEDRON && side < mesh.cellFaceCount(cell); side++) {
                for (int i = mesh.cellFace(cell, side, ring) - 1; i >= 0; i--) {
                    frozen.set(ring[i]);
                }
            }
        }
    }

    int count() {
        return faces.length;
    }

    /** Where a half-edge starts. */
    Vec3 point(int h) {
        return grid.point(tails[h]);
    }

    /** The point of a triangle that has some barycentric weights. */
    Vec3 point(int f, Vec3 weights) {
        return Nearest.blend(weights, point(3 * f), point(3 * f + 1), point(3 * f + 2));
    }

    int head(int h) {
        return tails[Triangulation.next(h)];
    }

    Vec3 edge(int h) {
        return grid.point(head(h)).minus(point(h));
    }

    /** The vector along a triangle's normal whose length is twice its area. */
    Vec3 area(int f) {
        return edge(3 * f).cross(edge(3 * f + 1));
    }

    Vec3 centre(int f) {
        return point(3 * f).plus(1.0 / 3, edge(3 * f).minus(edge(3 * f + 2)));
    }

    /** Whether a half-edge has no single twin in its own group. */
    boolean isBorder(int h) {
        return twins[h] < 0 || groups[h / 3] != groups[twins[h] / 3];
    }

    /** The angle between the triangles at a half-edge that has a twin. */
    double bend(int h) {
        return area(h / 3).angle(area(twins[h] / 3));
    }
}
