package org.nacre.mesher.fill;

import java.util.SplittableRandom;
import org.nacre.cad.geometry.Vec3;

/**
 * Lifts a vertex off the edge of the shell that it halves, into the interior. The tetrahedra round it are emptied,
 * with as many neighbours as it takes for the new place to see every side.
 */
final class Lifter {

    private static final int HALVINGS = 45;
    private static final int DIRECTIONS = 12;

    private final Tets tets;
    private final Shell shell;
    private final Hollow hollow;
    private final SplittableRandom random = new SplittableRandom(1);

    Lifter(Tets tets, Shell shell) {
        this.tets = tets;
        this.shell = shell;
        hollow = new Hollow(tets);
    }

    /** Restores the edge from a to b, on which v is the latest split. Returns false if no place was found. */
    boolean lift(int a, int b, int v) {
        shell.unsplit(a, b, v);
        int c = shell.apex(a, b);
        int d = shell.apex(b, a);
        Vec3 foot = tets.point(v);
        Vec3 edge = tets.point(b).minus(tets.point(a));
        Vec3 first = tets.point(c).minus(foot).cross(edge).unit();
        Vec3 second = edge.cross(tets.point(d).minus(foot)).unit();
        Vec3 inwards = first.plus(second).unit();
        double visibility = inwards.dot(first);
        for (int trial = 0; trial < HALVINGS * DIRECTIONS; trial++) {
            Vec3 aside = new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            Vec3 direction = inwards.plus(trial % DIRECTIONS == 0 ? 0 : visibility, aside);
            tets.move(v, foot.plus(Math.scalb(edge.length(), -1 - trial / DIRECTIONS), direction));
            if (hollow.around(v)) {
                hollow.star.add(b, a, c);
                hollow.star.add(a, b, d);
                if (hollow.star.worst(v) > 0 && hollow.keepsEveryVertex(v)) {
                    hollow.star.optimise(v, 60);
                    hollow.fill(v);
                    return true;
                }
            }
        }
        return false;
    }
}
