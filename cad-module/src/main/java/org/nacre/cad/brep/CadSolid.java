package org.nacre.cad.brep;

import java.util.List;

/**
 * A volume bounded by faces, whose outward normals point out of it. A face between two solids points out of the first.
 *
 * @param name the name in the file, or empty
 * @param faces the {@linkplain CadFace#number numbers} of its faces, those of its voids included
 */
public record CadSolid(String name, List<Integer> faces, double volume) {
    /** Copies the faces. */
    public CadSolid {
        faces = List.copyOf(faces);
    }
}
