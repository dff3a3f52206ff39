package org.nacre.mesher.hybrid;

import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.surface.Meshed;

/**
 * The meshed boundary of a domain, with normals that point out of it.
 *
 * @param field the sizes inside
 * @param largest the size inside where nothing asks for less
 */
public record Boundary(Meshed meshed, Zones zones, SideRules sides, SizeField field, double largest) {
    /** Its faces. */
    public Mesh surface() {
        return meshed.mesh();
    }
}
