package org.nacre.mesher.adapt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.DisjointSets;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.remesh.Triangulation;
import org.nacre.mesher.remesh.Twins;

/**
 * What the triangles of a hull say about the shape that they came from: its ridges, its tips, and its normal at each
 * corner of a triangle. It must hold for the stretched triangles of an earlier round, so it judges by angles and by
 * fits, and never by the widths of facets.
 */
final class Creases {
    private static final double COPLANAR = 1e-5;

    /** Two planes, or two straight lines, that differ by this much meet in a sharp edge or corner. */
    static final double KINK = Math.toRadians(1);

    private static final int LEAST_SAMPLES = 10;

    /** The half-edges on ridges, with those on borders. */
    final BitSet ridges = new BitSet();

    /** The vertices that stay whatever the ridges at them do. */
    final BitSet tips = new BitSet();

    /** For each half-edge, the normal at its tail. */
    final double[] normals;

    private final Hull hull;
    private final BitSet onPlane = new BitSet();
    private final int[] fans;
    private final Groups members;

    /** Takes the angle in radians from which an edge is sharp. Where there is CAD, that decides. */
    Creases(Hull hull, double sharp, Optional<CadFit> cad, Workers workers) {
        this.hull = hull;
        int[] twins = hull.twins;
        IntPredicate onCad = f -> cad.isPresent() && cad.get().covers(f);
        for (int h = 0; h < twins.length; h++) {
            if (twins[h] < h && isRidge(h, sharp, cad)) {
                ridges.set(h);
                ridges.set(twins[h] < 0 ? h : twins[h]);
            }
        }
        findPlanes(onCad);
        fans = Twins.fans(twins, ridges::get);
        members = new Groups(fans, fans.length);
        normals = new double[3 * fans.length];
        boolean[] pointed = new boolean[fans.length];
        workers.forRanges(fans.length, (from, to) -> {
            for (int h = from; h < to; h++) {
                if (onCad.test(h / 3)) {
                    cad.orElseThrow().normal(h).store(normals, 3 * h);
                } else if (fans[h] == h) {
                    pointed[h] = !findNormal(h, sharp);
                }
            }
        });
        IntStream.range(0, fans.length).filter(h -> pointed[h]).forEach(h -> tips.set(hull.tails[h]));
    }

    private boolean isRidge(int h, double sharp, Optional<CadFit> cad) {
        if (hull.isBorder(h)) {
            return true;
        }
        return cad.filter(fit -> fit.covers(h / 3) || fit.covers(hull.twins[h] / 3))
                .map(fit -> fit.isSharp(h))
                .orElseGet(() -> hull.bend(h) > sharp);
    }

    /** The number of separate fans of triangles at each vertex. */
    int[] fanCounts() {
        int[] counts = new int[hull.grid.vertexCount()];
        IntStream.range(0, fans.length).filter(h -> fans[h] == h).forEach(h -> counts[hull.tails[h]]++);
        return counts;
    }

    /**
     * Coplanar triangles are a plane, and no strip of a curved face, if they surround a vertex or only ridges end them.
     */
    private void findPlanes(IntPredicate onCad) {
        DisjointSets flats = new DisjointSets(hull.count());
        BitSet bent = new BitSet();
        BitSet onRim = new BitSet();
        for (int h = 0; h < hull.tails.length; h++) {
            bent.set(h, !ridges.get(h) && hull.bend(h) > COPLANAR);
            if (bent.get(h) || ridges.get(h)) {
                onRim.set(hull.tails[h]);
            } else {
                flats.join(h / 3, hull.twins[h] / 3);
            }
        }
        BitSet strips = new BitSet();
        bent.stream().forEach(h -> strips.set(flats.least(h / 3)));
        IntStream.range(0, hull.tails.length)
                .filter(h -> !onRim.get(hull.tails[h]))
                .forEach(h -> strips.clear(flats.least(h / 3)));
        IntStream.range(0, hull.count())
                .filter(f -> !strips.get(flats.least(f)) && !onCad.test(f))
                .forEach(onPlane::set);
        bent.stream()
                .filter(h -> onPlane.get(h / 3) && onPlane.get(hull.twins[h] / 3) && hull.bend(h) > KINK)
                .forEach(ridges::set);
    }

    private int[] fan(int first) {
        return IntStream.range(members.start(first), members.start(first + 1))
                .map(members::member)
                .toArray();
    }

    /** False at a tip, where each triangle keeps its own normal. A plane imposes its normal, so it does not bulge. */
    private boolean findNormal(int first, double sharp) {
        int[] fan = fan(first);
        Vec3 mean = Vec3.ZERO;
        Vec3 imposed = Vec3.ZERO;
        for (int h : fan) {
            Vec3 own = hull.area(h / 3).unit();
            imposed = onPlane.get(h / 3) ? own : imposed;
            mean = mean.plus(
                    1
                            - hull.edge(h)
                                    .unit()
                                    .dot(hull.edge(Triangulation.previous(h))
                                            .unit()
                                            .times(-1)),
                    own);
        }
        boolean smooth = true;
        for (int h : fan) {
            smooth &= mean.unit().dot(hull.area(h / 3).unit()) > Math.cos(sharp);
        }
        Vec3 normal = !smooth || imposed.length() > 0 ? imposed : QuadricNormal.of(samples(first), mean.unit());
        for (int h : fan) {
            (smooth && !onPlane.get(h / 3) ? normal : hull.area(h / 3).unit()).store(normals, 3 * h);
        }
        return smooth;
    }

    /** The vectors to the vertices within two or three edges of a fan's, without crossing a ridge. */
    private List<Vec3> samples(int first) {
        IntArrayList reached = IntArrayList.of(first);
        for (int ring = 0, done = 0; ring < 2 || (ring < 3 && reached.size() < LEAST_SAMPLES); ring++) {
            for (int end = reached.size(); done < end; done++) {
                for (int h : fan(reached.getInt(done))) {
                    for (int other : new int[] {fans[Triangulation.next(h)], fans[Triangulation.previous(h)]}) {
                        if (!reached.contains(other)) {
                            reached.add(other);
                        }
                    }
                }
            }
        }
        return reached.intStream()
                .skip(1)
                .mapToObj(h -> hull.point(h).minus(hull.point(first)))
                .toList();
    }
}
