package org.nacre.mesher.format.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.mesh.PeriodicPair;
import org.nacre.mesher.numerics.Faces;

/** Finds the turn and the move of a periodic pair, which formats state in many ways or not at all. */
public final class Motions {
    /** In radians, and as a share of the move: what is smaller comes from rounded coordinates. */
    private static final double NOISE = 1e-4;

    /** The directions of x, y and z. */
    public static final List<Vec3> AXES = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

    private Motions() {}

    /** The motion that takes some boundary faces of one patch to as many of another, in their order. */
    public static PeriodicPair fit(Mesh mesh, int[] first, int[] second) {
        Vec3 from = Faces.middle(mesh, first[0]);
        Vec3 to = Faces.middle(mesh, second[0]);
        Vec3 normal = Faces.area(mesh, first[0]).unit();
        Vec3 along = mesh.point(mesh.faceVertex(first[0], 0)).minus(from);
        Vec3 alongImage = mesh.point(mesh.faceVertex(second[0], 0)).minus(to);
        double widest = 0;
        for (int i = 1; i < first.length; i++) {
            Vec3 step = Faces.middle(mesh, first[i]).minus(from);
            if (step.cross(normal).length() > widest) {
                widest = step.cross(normal).length();
                along = step;
                alongImage = Faces.middle(mesh, second[i]).minus(to);
            }
        }
        List<Vec3> before = frame(along, normal);
        List<Vec3> after = frame(alongImage, Faces.area(mesh, second[0]).unit().times(-1));
        return of(
                name(mesh, first[0]),
                name(mesh, second[0]),
                point -> {
                    Vec3 image = to;
                    for (int axis = 0; axis < 3; axis++) {
                        image = image.plus(point.minus(from).dot(before.get(axis)), after.get(axis));
                    }
                    return image;
                },
                from);
    }

    private static String name(Mesh mesh, int face) {
        return Faces.patch(mesh, face).name();
    }

    private static List<Vec3> frame(Vec3 along, Vec3 normal) {
        Vec3 across = normal.cross(along).unit();
        return List.of(along.unit(), across, along.unit().cross(across));
    }

    /** Splits a rigid motion, which is known best at some point, into a turn about an axis and a move along it. */
    public static PeriodicPair of(String first, String second, UnaryOperator<Vec3> motion, Vec3 at) {
        Vec3 move = motion.apply(at).minus(at);
        double span = 1 + at.length() + move.length();
        List<Vec3> shifts = AXES.stream()
                .map(unit -> motion.apply(at.plus(span, unit))
                        .minus(motion.apply(at))
                        .times(1 / span)
                        .minus(unit))
                .toList();
        // Directions shift at right angles to the axis.
        Vec3 axis = IntStream.range(0, 3)
                .mapToObj(i -> shifts.get(i).cross(shifts.get((i + 1) % 3)))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow()
                .unit();
        double sine = 0;
        double cosine = 1;
        for (int i = 0; i < 3; i++) {
            sine += AXES.get(i).cross(shifts.get(i)).dot(axis) / 2;
            cosine += shifts.get(i).get(i) / 2;
        }
        double angle = StrictMath.atan2(sine, cosine);
        if (Math.abs(angle) < NOISE || axis.length() == 0) {
            return PeriodicPair.translated(first, second, move);
        }
        Vec3 axial = axis.times(move.dot(axis));
        Vec3 chord = move.minus(axial);
        Vec3 origin = at.plus(0.5, chord).plus(0.5 / StrictMath.tan(angle / 2), axis.cross(chord));
        return new PeriodicPair(
                first,
                second,
                axial.length() < NOISE * move.length() ? Vec3.ZERO : axial,
                origin.plus(-origin.dot(axis), axis),
                axis,
                Math.toDegrees(angle));
    }

    /** A mesh with the pairs that a file gives, but for those that have a patch of an earlier one. */
    public static Mesh pair(Mesh mesh, List<PeriodicPair> pairs) {
        Set<String> free = mesh.patches().stream().map(Patch::name).collect(Collectors.toCollection(HashSet::new));
        List<PeriodicPair> kept = new ArrayList<>();
        for (PeriodicPair pair : pairs) {
            if (free.contains(pair.first()) && free.remove(pair.second())) {
                free.remove(pair.first());
                kept.add(pair);
            }
        }
        return mesh.withPeriodicPairs(kept);
    }
}
