package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Makes room for a new vertex of a curved wall that lies beyond the thin cells on it, where a plain split would invert
 * them. The hole grows from the edge's shell until the vertex sees all its sides well, and may swallow inner vertices
 * (the cavity operator that section 4.1 names).
 */
final class Cavity {
    private static final int MOST_TETS = 120;

    private final Complex mesh;
    private final IntArrayList members = new IntArrayList();

    /**
     * The sides of the hole that are joined to the new vertex: three vertices for each, and the zone as a negative
     * number.
     */
    private final IntArrayList sides = new IntArrayList();

    Cavity(Complex mesh) {
        this.mesh = mesh;
    }

    /** Finds a hole whose tetrahedra with p all exceed a shape, in place of the shell of the edge from a to b. */
    boolean open(Shell shell, int a, int b, int p, double least) {
        if (shell.triangles.size() != 2 || shell.isClosed()) {
            return false;
        }
        Simplices tets = mesh.tets;
        members.clear();
        members.addAll(shell.tets);
        IntArrayList corners = new IntArrayList();
        IntArrayList beyond = new IntArrayList();
        for (int i = 0; i < 4 * members.size(); i++) {
            int t = members.getInt(i / 4);
            int corner = 4 * t + i % 4;
            int x = tets.opposite(corner, 0);
            int y = tets.opposite(corner, 1);
            int z = tets.opposite(corner, 2);
            int other = tets.find(x, y, z, t);
            if (i < 4 * shell.tets.size() && tets.vertex(corner) != a && tets.vertex(corner) != b) {
                continue; // The side holds the edge, and goes with it.
            }
            if (mesh.vertices.shape(p, x, y, z) > least) {
                corners.add(corner);
                beyond.add(other);
            } else if (other == Simplices.NONE || tets.tag(other) != tets.tag(t) || members.size() > MOST_TETS) {
                return false;
            } else if (!members.contains(other)) {
                members.add(other);
            }
        }
        sides.clear();
        for (int i = 0; i < corners.size(); i++) {
            if (!members.contains(beyond.getInt(i))) {
                int corner = corners.getInt(i);
                sides.addElements(sides.size(), new int[] {
                    tets.opposite(corner, 0),
                    tets.opposite(corner, 1),
                    tets.opposite(corner, 2),
                    -2 - tets.tag(corner >> 2)
                });
            }
        }
        return losesOnlyInnerVertices();
    }

    private boolean losesOnlyInnerVertices() {
        for (int i = 0; i < 4 * members.size(); i++) {
            int v = mesh.tets.vertex(members.getInt(i / 4), i % 4);
            if (!(mesh.vertices.dimension(v) == Vertices.INNER && mesh.vertices.isFree(v)) && !sides.contains(v)) {
                return false;
            }
        }
        return true;
    }

    /** Replaces the tetrahedra of the hole. */
    void fill(int p) {
        for (int i = 0; i < members.size(); i++) {
            mesh.remove(mesh.tets, members.getInt(i));
        }
        for (int i = 0; i < sides.size(); i += 4) {
            mesh.add(mesh.tets, p, sides.getInt(i), sides.getInt(i + 1), sides.getInt(i + 2), -2 - sides.getInt(i + 3));
        }
    }
}
