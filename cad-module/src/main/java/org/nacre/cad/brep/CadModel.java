package org.nacre.cad.brep;

import java.util.List;
import java.util.Optional;
import org.nacre.cad.geometry.Box;

/**
 * An immutable boundary representation, with every placement and change of unit applied.
 *
 * @param unit the unit of all its lengths; empty when the file has none and none was asked for
 * @param faces in ascending order of their numbers
 * @param defects what is wrong with the file, or was mended or left out: one sentence each, with the place
 */
public record CadModel(
        Optional<LengthUnit> unit,
        Box box,
        List<CadVertex> vertices,
        List<CadEdge> edges,
        List<CadFace> faces,
        List<CadSolid> solids,
        List<String> defects) {
    /** Copies the lists. */
    public CadModel {
        vertices = List.copyOf(vertices);
        edges = List.copyOf(edges);
        faces = List.copyOf(faces);
        solids = List.copyOf(solids);
        defects = List.copyOf(defects);
    }
}
