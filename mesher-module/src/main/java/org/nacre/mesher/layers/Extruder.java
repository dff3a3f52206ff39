package org.nacre.mesher.layers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.mesh.Patch;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.numerics.Flaw;
import org.nacre.mesher.numerics.Workers;

/**
 * Grows a stack of layers on some faces of a surface. Where there is no room for their full heights, the outer ones are
 * thinned first; a column ends early only as the last resort.
 */
public final class Extruder {
    /** After this many marches, one that had to shorten steps on the way is good enough. */
    private static final int EVENING_MARCHES = 4;

    private static final int MOST_MARCHES = 24;
    private static final double AFTER_COLLISION = 0.7;

    /** A column that still makes trouble after so many thinnings gets no layer. */
    private static final int MOST_THINNINGS = 8;

    private final Wall wall;
    private final Rim rim;
    private final Stacks stacks;
    private final Thickness thickness;
    private final Collisions collisions;
    private final Lean lean;
    private final Workers workers;

    /** How often each column has been thinned for a collision. */
    private final int[] thinnings;

    private int marches;

    /**
     * Prepares to march.
     *
     * @param surface consistently oriented
     * @param faces those that the layers grow on
     * @param inwards whether to march against the faces' normals
     */
    public Extruder(Mesh surface, int[] faces, Stacks stacks, boolean inwards, SideRules sides, Workers workers) {
        this.stacks = stacks;
        Wall given = Wall.of(surface, faces, inwards);
        this.workers = workers;
        Rim givenRim = new Rim(given, sides);
        Wall blunt = Bevel.of(given, givenRim, stacks, workers);
        rim = blunt.equals(given) ? givenRim : new Rim(blunt, sides);
        wall = stacks.choices().contains(Stacks.Choice.SLIDE_FEET)
                ? blunt.movedTo(Stagger.of(blunt, rim, stacks, sides.cadFaces(), workers))
                : blunt;
        thickness = new Thickness(wall, rim, stacks);
        thinnings = new int[wall.vertexCount()];
        collisions = new Collisions(wall, workers);
        Bearings bearings = new Bearings(wall, rim, workers).of(wall.points());
        IntStream.range(0, wall.vertexCount())
                .filter(v -> !(bearings.visibility(v) > 0))
                .forEach(v -> stop(
                        v,
                        "No direction leads away from all faces of the wall",
                        rim.guide(v) == null
                                ? "Round or blunt the corner there."
                                : "The side boundary there leads into the wall."));
        collisions.limitInGaps(bearings, thickness, sides.enclosed() ? wall.otherFaces() : new int[0]);
        lean = new Lean(wall, rim, bearings, thickness, workers);
    }

    /** Marches from the faces of the wall patches, of which there must be one. */
    public static Stack extrude(
            Mesh surface, Stacks stacks, boolean inwards, SideRules sides, Workers workers, DoubleConsumer progress) {
        int[] faces = IntStream.range(0, surface.faceCount())
                .filter(f -> Faces.kind(surface, f) == Patch.Kind.WALL)
                .toArray();
        return new Extruder(surface, faces, stacks, inwards, sides, workers).grow(progress);
    }

    /**
     * Marches until the stack is valid.
     *
     * @param progress hears the share of a march that is done
     * @throws MeshingException if no valid stack is found
     */
    public Stack grow(DoubleConsumer progress) {
        boolean adapts = stacks.choices().contains(Stacks.Choice.ADAPT_FRONT);
        int trouble = Wall.NONE;
        for (int march = 1; march <= MOST_MARCHES; march++) {
            marches++;
            rim.copies()
                    .forEach(
                            copy -> thickness.limit(copy.from(), thickness.at(copy.to()), thickness.reason(copy.to())));
            lean.update(!adapts);
            Schedule schedule = new Schedule(wall, thickness, lean);
            Marcher marcher = new Marcher(wall, rim, thickness, schedule, adapts, workers);
            List<Tier> tiers = marcher.march(progress).orElse(List.of());
            trouble = marcher.trouble();
            if (tiers.isEmpty()) {
                for (int v : marcher.hopeless()) {
                    if (++thinnings[v] > MOST_THINNINGS) {
                        stop(v, "No layer, however thin, is valid", "Look at the surface mesh there.");
                    }
                }
                continue;
            }
            int[] colliding = collisions.find(tiers.get(tiers.size() - 1));
            if (colliding.length == 0 && (trouble == Wall.NONE || marches >= EVENING_MARCHES)) {
                return new Stack(tiers, schedule, stacks, thickness);
            }
            if (march == MOST_MARCHES) {
                throw wall.failure(
                        "The layers collide, however thin they are", colliding[0], "Open the gap there, or close it.");
            }
            Arrays.stream(colliding).forEach(this::thin);
        }
        throw wall.failure("No layer, however thin, is valid", trouble, "Look at the surface mesh there.");
    }

    /** Makes the next stack thinner than the given one, in the columns that end within a reach of each flaw. */
    public void thinAt(Stack stack, List<Flaw> flaws) {
        BitSet columns = new BitSet();
        for (Flaw flaw : flaws) {
            double[] distances = IntStream.range(0, wall.vertexCount())
                    .mapToDouble(v -> stack.top(v).distance(flaw.place()))
                    .toArray();
            double reach =
                    Math.max(flaw.length(), 1.5 * Arrays.stream(distances).min().orElseThrow());
            IntStream.range(0, distances.length)
                    .filter(v -> distances[v] <= reach)
                    .forEach(columns::set);
        }
        columns.stream().forEach(this::thin);
    }

    private void thin(int v) {
        if (++thinnings[v] > MOST_THINNINGS && rim.isBound()) {
            thickness.stop(v);
        } else {
            thickness.limit(v, AFTER_COLLISION * thickness.at(v), Thickness.Reason.COLLISION);
        }
    }

    /** Leaves the place to the fill. Without one there would be a hole, so that is a failure. */
    private void stop(int v, String cause, String advice) {
        if (!rim.isBound()) {
            throw wall.failure(cause, v, advice);
        }
        thickness.stop(v);
    }
}
