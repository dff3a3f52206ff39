package org.nacre.mesher.layers;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.numerics.Workers;

/**
 * Gives each sharp convex vertex of a wall a fan of columns, which the papers leave open.
 *
 * <p>The vertex is parted into one for each {@linkplain Sectors sector}, a hair's breadth apart, and strips of faces
 * close the slits. The wall is then blunt at a scale far below its first layer, and marches like any other into
 * standard cells.
 *
 * <pre>
 *   ____________                    _________
 *   ======---___---__      ==>      ======--_\
 *   ======---___---                 ======--_|
 *   ------------                    --------/
 * </pre>
 */
final class Bevel {
    /** How far the parted vertices leave the wall, in first heights. */
    private static final double HAIR = 0.02;

    private final Wall wall;
    private final Map<Integer, Sectors> parted = new TreeMap<>();
    private final Map<Integer, Integer> firstExtra = new HashMap<>();
    private final IntArrayList corners = new IntArrayList();
    private final IntArrayList sources = new IntArrayList();

    private Bevel(Wall wall) {
        this.wall = wall;
    }

    /** The wall with its sharp vertices parted. */
    static Wall of(Wall wall, Rim rim, Stacks stacks, Workers workers) {
        Bevel bevel = new Bevel(wall);
        double[] points = wall.points();
        BitSet copied = rim.periodicColumns();
        Bearings bearings = new Bearings(wall, rim, workers).of(points);
        IntFunction<Optional<Sectors>> sectors = v -> {
            Guide guide = rim.guide(v);
            boolean free = !(bearings.visibility(v) >= Sectors.WELL_SEEN)
                    && !copied.get(v)
                    && (guide == null || (guide instanceof Guide.Sheet && rim.hasOneSide(v)));
            return free
                    ? Sectors.find(
                            wall,
                            points,
                            v,
                            guide instanceof Guide.Sheet sheet ? sheet.normal(Vec3.at(points, 3 * v)) : Vec3.ZERO)
                    : Optional.empty();
        };
        for (int v :
                workers.filter(wall.vertexCount(), () -> v -> sectors.apply(v).isPresent())) {
            bevel.parted.put(v, sectors.apply(v).orElseThrow());
        }
        while (!bevel.parted.isEmpty()) {
            Wall blunt = bevel.build(points, stacks);
            if (!bevel.dropWhereCrossed(blunt, workers)) {
                return blunt;
            }
        }
        return wall;
    }

    /** At a cusp there is no room even for a hair. Leaves the vertices there whole, and says whether there were any. */
    private boolean dropWhereCrossed(Wall blunt, Workers workers) {
        BitSet sharp = new BitSet();
        parted.keySet().forEach(v -> sharp.set(wall.surfaceVertex(v)));
        BitSet crossed = new BitSet();
        Collisions.crossedAt(blunt, blunt.points(), v -> sharp.get(blunt.surfaceVertex(v)), workers)
                .forEach(v -> crossed.set(blunt.surfaceVertex(v)));
        return parted.keySet().removeIf(v -> crossed.get(wall.surfaceVertex(v)));
    }

    private Wall build(double[] points, Stacks stacks) {
        corners.clear();
        sources.clear();
        IntArrayList vertices = IntArrayList.wrap(
                IntStream.range(0, wall.vertexCount()).map(wall::surfaceVertex).toArray());
        DoubleArrayList feet = new DoubleArrayList(points);
        parted.forEach((v, sectors) -> {
            firstExtra.put(v, vertices.size());
            sectors.offsets().stream().skip(1).forEach(offset -> vertices.add(wall.surfaceVertex(v)));
            feet.size(3 * vertices.size());
            Vec3 foot = Vec3.at(points, 3 * v);
            double shortest = IntStream.range(0, wall.valence(v))
                    .mapToDouble(
                            slot -> Vec3.at(points, 3 * wall.neighbour(v, slot)).distance(foot))
                    .min()
                    .orElseThrow();
            double hair = HAIR * Math.min(stacks.on(wall, wall.face(v, 0)).height(0), 0.1 * shortest);
            IntStream.range(0, sectors.offsets().size())
                    .forEach(s -> foot.plus(hair, sectors.offsets().get(s)).store(feet.elements(), 3 * part(v, s)));
        });
        for (int f = 0; f < wall.faceCount(); f++) {
            int face = f;
            add(
                    f,
                    IntStream.range(0, wall.size(f))
                            .map(i -> inFace(wall.corner(face, i), face))
                            .toArray());
        }
        parted.forEach(this::close);
        return new Wall(
                wall.surface(),
                sources.toIntArray(),
                vertices.toIntArray(),
                corners.toIntArray(),
                feet.toDoubleArray(),
                wall.faceCount());
    }

    /**
     * Adds the strips at a vertex, but for those that their other end adds, and the face between three parts or more.
     */
    private void close(int v, Sectors sectors) {
        for (int slot : sectors.starts()) {
            if (slot == 0 && wall.isOnRim(v)) {
                continue;
            }
            int other = wall.neighbour(v, slot);
            int before = wall.face(v, (slot + wall.fanSize(v) - 1) % wall.fanSize(v));
            int after = wall.face(v, slot);
            int[] strip = IntStream.of(inFace(v, before), inFace(other, before), inFace(other, after), inFace(v, after))
                    .distinct()
                    .toArray();
            if (strip.length == 3 || v < other) {
                add(after, strip);
            }
        }
        if (sectors.starts().size() > 2) {
            add(
                    wall.face(v, 0),
                    IntStream.range(0, sectors.starts().size())
                            .map(s -> part(v, s))
                            .toArray());
        }
    }

    private void add(int beside, int[] face) {
        sources.add(wall.surfaceFace(beside));
        IntStream.range(0, 4).forEach(i -> corners.add(face[i % face.length]));
    }

    /** The part of a vertex that one of its faces gets. */
    private int inFace(int v, int face) {
        Sectors sectors = parted.get(v);
        return sectors == null
                ? v
                : part(
                        v,
                        sectors.ofSlot(IntStream.range(0, wall.fanSize(v))
                                .filter(slot -> wall.face(v, slot) == face)
                                .findFirst()
                                .orElseThrow()));
    }

    private int part(int v, int sector) {
        return sector == 0 ? v : firstExtra.getOrDefault(v, 0) + sector - 1;
    }
}
