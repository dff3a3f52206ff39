package org.nacre.mesher.surface;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Workers;

/** A surface mesh that can mesh some of its faces again, once layers have taken a strip off them. */
public interface Meshed {
    /** The whole surface. */
    Mesh mesh();

    /** For each face, a number that it shares with the faces that layers must cover if they cover it. */
    int piece(int face);

    /** Whether a face that is no wall can be meshed again, so that layers may slide along it. */
    boolean canYield(int face);

    /**
     * Meshes the faces that bear no layers.
     *
     * @param covered the other faces, ascending
     * @param tops for each point of those, where its column ends. A fan on the rim gives its two ends, in the direction
     *     of the rim
     * @param flaws hears where the columns leave no room; there is no mesh then
     */
    Optional<Mesh> remainder(int[] covered, Map<Vec3, List<Vec3>> tops, Workers workers, Consumer<Flaw> flaws);
}
