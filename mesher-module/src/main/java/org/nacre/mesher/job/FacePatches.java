package org.nacre.mesher.job;

import java.util.List;
import org.nacre.cad.geometry.Box;
import org.nacre.mesher.mesh.Patch;

/** Tells which patch a job's rules would give each face of a model, without meshing it. */
public final class FacePatches {
    /**
     * What a rule can know of a face.
     *
     * @param number that of a CAD face, or 0 for a named part of a surface mesh
     * @param name that in the file, or empty
     */
    public record Face(int number, String name, Box box) {}

    private FacePatches() {}

    /**
     * The patch of each face. A term that selects none is passed over, since it may be meant for the far field.
     *
     * @param given the patches of a mesh file, whose kinds hold unless a rule gives another
     * @throws IllegalArgumentException if a patch is given two kinds
     */
    public static List<Patch> of(List<Patch> given, List<PatchRule> rules, List<Face> faces) {
        if (faces.isEmpty()) {
            return List.of();
        }
        Box box = faces.stream().map(Face::box).reduce(Box::union).orElseThrow();
        List<PatchSelector.Piece> pieces = faces.stream()
                .map(face -> new PatchSelector.Piece(
                        face.number(),
                        face.name(),
                        List.of(face.box().min(), face.box().max())))
                .toList();
        PatchSelector bare = new PatchSelector(List.of(), List.of(), box);
        List<PatchRule> terms = rules.stream()
                .flatMap(rule -> rule.faces().stream()
                        .filter(term -> pieces.stream().anyMatch(bare.test(term)))
                        .map(term -> new PatchRule(rule.patch(), List.of(term))))
                .toList();
        return new PatchSelector(given, terms, box).select(pieces, plane -> false);
    }
}
