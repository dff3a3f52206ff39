package org.nacre.mesher.layers;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Workers;

/**
 * Grows a stack of layers on every wall of a surface. Every column gets all the layers. Where there is no room for
 * their full heights, the outer ones are thinned first.
 */
public final class Extruder {
    /** After this many marches, one that had to shorten steps on the way is good enough. */
    private static final int EVENING_MARCHES = 4;

    private static final int MOST_MARCHES = 24;
    private static final double AFTER_COLLISION = 0.7;

    private Extruder() {}

    /**
     * Marches from the faces of the wall patches.
     *
     * @param surface consistently oriented, with at least one wall
     * @param inwards whether to march against the faces' normals
     * @param progress hears the share of a march that is done
     * @throws MeshingException if no valid stack is found
     */
    public static Stack extrude(
            Mesh surface, Spacing spacing, boolean inwards, SideRules sides, Workers workers, DoubleConsumer progress) {
        int[] faces = IntStream.range(0, surface.faceCount())
                .filter(f -> surface.patches().get(surface.facePatch(f)).kind() == Patch.Kind.WALL)
                .toArray();
        Wall wall = new Wall(surface, faces, inwards);
        Rim rim = new Rim(wall, sides);
        Thickness thickness = new Thickness(wall, spacing);
        Collisions collisions = new Collisions(wall, workers);
        collisions.limitInGaps(rim, thickness);
        Marcher marcher = new Marcher(wall, rim, spacing, thickness, workers);
        for (int march = 1; march <= MOST_MARCHES; march++) {
            Optional<double[][]> levels = marcher.march(progress);
            if (levels.isEmpty()) {
                continue;
            }
            int[] colliding = collisions.find(levels.get()[spacing.count()]);
            if (colliding.length == 0 && (marcher.trouble() == Wall.NONE || march >= EVENING_MARCHES)) {
                return new Stack(wall, rim, spacing, levels.get());
            }
            if (march == MOST_MARCHES) {
                throw wall.failure(
                        "The layers collide, however thin they are", colliding[0], "Open the gap there, or close it.");
            }
            for (int v : colliding) {
                thickness.limit(v, AFTER_COLLISION * thickness.at(v));
            }
        }
        throw wall.failure("No layer, however thin, is valid", marcher.trouble(), "Look at the surface mesh there.");
    }
}
