package org.nacre.mesher.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.AxisPlane;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Tolerances;

/** Applies a job's patch rules to the faces of its input. */
final class PatchSelector {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");

    private final List<PatchRule> rules;
    private final double tolerance;
    private final Map<String, Patch> byName = new HashMap<>();
    private final Map<AxisPlane, Patch> planes = new LinkedHashMap<>();

    /**
     * A CAD face, or a face of a surface mesh.
     *
     * @param number the CAD face's, or 0
     * @param name that in the file, or empty
     */
    record Piece(int number, String name, List<Vec3> extent) {}

    /** Takes the patches that pieces of their name form unless a rule says otherwise, where they are no walls. */
    PatchSelector(List<Patch> given, List<PatchRule> rules, Box box) {
        this.rules = rules;
        given.forEach(patch -> byName.put(patch.name(), patch));
        rules.forEach(rule -> byName.remove(rule.patch().name()));
        tolerance = new Tolerances(box.diagonal()).inPlane();

        for (PatchRule rule : rules) {
            Require.that(
                    byName.computeIfAbsent(rule.patch().name(), name -> rule.patch())
                            .equals(rule.patch()),
                    "the patch '" + rule.patch().name() + "' is given two kinds");
            if (rule.patch().kind() != Patch.Kind.WALL) {
                rule.faces().forEach(term -> AxisPlane.parse(term).ifPresent(plane -> planes.put(plane, rule.patch())));
            }
        }
    }

    /** The planes of the patches that are no walls. */
    Map<AxisPlane, Patch> planes() {
        return planes;
    }

    /**
     * The patch of each piece.
     *
     * @param freeEdgesAt whether the surface may have free edges in a plane, which makes it worth naming with no face
     */
    List<Patch> select(List<Piece> pieces, Predicate<AxisPlane> freeEdgesAt) {
        List<Patch> patches = new ArrayList<>();
        for (Piece piece : pieces) {
            String name = piece.name().isEmpty() ? "wall" : piece.name();
            patches.add(byName.getOrDefault(name, new Patch(name, Patch.Kind.WALL)));
        }
        for (PatchRule rule : rules) {
            for (String term : rule.faces()) {
                Predicate<Piece> test = test(term);
                int[] selected = IntStream.range(0, pieces.size())
                        .filter(i -> test.test(pieces.get(i)))
                        .toArray();
                Require.that(
                        selected.length > 0
                                || AxisPlane.parse(term)
                                        .filter(planes::containsKey)
                                        .filter(freeEdgesAt)
                                        .isPresent(),
                        "'" + term + "' in the patch '" + rule.patch().name()
                                + "' selects no face; 'nacre info' lists the faces");
                Arrays.stream(selected).forEach(i -> patches.set(i, rule.patch()));
            }
        }
        return patches;
    }

    /** Whether a point lies in a plane, as closely as selection asks. */
    boolean holds(AxisPlane plane, Vec3 point) {
        return plane.holds(point, tolerance);
    }

    /** Whether a term of a rule selects a piece. */
    Predicate<Piece> test(String term) {
        Predicate<Piece> named = piece -> piece.name().equals(term);
        Matcher range = RANGE.matcher(term);
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            return piece -> piece.number() == 0 ? named.test(piece) : piece.number() >= first && piece.number() <= last;
        }
        return AxisPlane.parse(term)
                .map(plane -> named.or(piece -> piece.extent().stream().allMatch(point -> holds(plane, point))))
                .orElse(named);
    }
}
