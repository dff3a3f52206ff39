package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/** Moves onto the CAD the vertices that another program left beside it. */
final class Snap {
    /** The share of a tetrahedron's shape that a move must leave. */
    private static final double LEFT = 0.1;

    /** A vertex this close, as a share of the model's size, is on it. */
    private static final double ON = 1e-10;

    private Snap() {}

    /**
     * Moves the vertices that are still those of the input, in a mesh whose lists are linked.
     *
     * @return the greatest distance of one whose tetrahedra are too thin for the move, or 0
     */
    static double run(Complex mesh, Shape shape, Placer placer, Workers workers) {
        CadFit cad = shape.cad.orElseThrow();
        Vertices before = Vertices.single();
        double farthest = 0;
        for (int v = 0; v < mesh.vertices.count(); v++) {
            int origin = mesh.vertices.origin(v);
            if (origin == Simplices.NONE
                    || mesh.triangles.first(v) == Simplices.NONE
                    || shape.hull.frozen.get(origin)) {
                continue;
            }
            workers.checkCancelled();
            before.set(0, mesh.vertices, v);
            if (mesh.vertices.dimension(v) == Vertices.CORNER) {
                placer.settle(v, cad.corners().getOrDefault(origin, before.point(0)), Vec3.ZERO);
            } else {
                placer.move(v, before.point(0));
            }
            double distance = mesh.vertices.point(v).distance(before.point(0));
            boolean off = distance > ON * cad.diagonal();
            if (!off || !remeasure(mesh, v)) {
                mesh.vertices.set(v, before, 0);
                farthest = Math.max(farthest, off ? distance : 0);
            }
        }
        return farthest;
    }

    /** Gives the tetrahedra at a vertex their new shapes, unless one has lost too much. */
    private static boolean remeasure(Complex mesh, int v) {
        IntArrayList ball = new IntArrayList();
        mesh.tets.around(v, v, ball);
        boolean allowed = ball.intStream().allMatch(t -> mesh.measure(t) > LEFT * mesh.tets.shape(t));
        if (allowed) {
            ball.forEach((int t) -> mesh.tets.setShape(t, mesh.measure(t)));
        }
        return allowed;
    }
}
