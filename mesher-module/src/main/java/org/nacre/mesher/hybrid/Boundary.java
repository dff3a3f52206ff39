package org.nacre.mesher.hybrid;

import java.util.Optional;
import org.nacre.mesher.layers.SideRules;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.surface.MeshedModel;

/**
 * The triangulated boundary of a domain, with normals that point out of it.
 *
 * @param cad the model behind the surface; empty if it came as a mesh
 * @param field the sizes inside
 * @param largest the size inside where nothing asks for less
 */
public record Boundary(
        Mesh surface, Optional<MeshedModel> cad, Zones zones, SideRules sides, SizeField field, double largest) {}
