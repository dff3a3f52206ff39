package org.nacre.mesher.redistribute.cells;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.numerics.Faces;
import org.nacre.mesher.redistribute.Settings;
import org.nacre.mesher.remesh.Triangulation;
import org.nacre.mesher.remesh.Twins;

/**
 * The boundary as triangles, with the edges and the corners that must stay: where it bends sharply or ends, and where
 * patches or CAD faces meet. A side goes by the corner 3 × triangle + i at which it starts.
 */
final class Ridges {
    /** The vertex at each corner. */
    final int[] corners;

    /** The face of each triangle. */
    final IntArrayList faces = new IntArrayList();

    /** For each side, the one that runs against it, or a negative number if there is not just one. */
    final int[] twins;

    private final double[] xyz;
    private final BitSet ridges = new BitSet();
    private final BitSet tips = new BitSet();

    /** For each vertex, the number of ridges at it, and a side of each of the first two. */
    private final int[] counts;

    private final int[] sidesAt;

    Ridges(Mesh mesh, double[] xyz, Settings settings) {
        int[] owners = owners(mesh);
        this.xyz = xyz;
        corners = Faces.triangles(mesh, IntStream.range(0, mesh.faceCount()).toArray(), faces::add);
        twins = Twins.of(corners, mesh.vertexCount());
        double[] turns = new double[corners.length];
        for (int side = 0; side < turns.length; side++) {
            int face = faces.getInt(side / 3);
            int other = twins[side] < 0 ? -1 : faces.getInt(twins[side] / 3);
            turns[side] = other < 0 ? Math.PI : Faces.area(mesh, face).angle(Faces.area(mesh, other));
            ridges.set(
                    side,
                    turns[side] > settings.sharpAngle()
                            || arePartedByPatch(owners, mesh.facePatch(face), mesh.facePatch(other))
                            || mesh.faceCadFace(face) != mesh.faceCadFace(other));
        }
        markKinks(turns, mesh.faceCount(), settings);
        counts = new int[mesh.vertexCount()];
        sidesAt = new int[2 * counts.length];
        ridges.stream().filter(side -> twins[side] < side).forEach(side -> {
            for (int vertex : new int[] {corners[side], corners[Triangulation.next(side)]}) {
                sidesAt[2 * vertex + Math.min(1, counts[vertex]++)] = side;
            }
        });
        for (int vertex = 0; vertex < counts.length; vertex++) {
            tips.set(
                    vertex,
                    counts[vertex] == 2
                            ? settings.isSharp(turn(vertex), Math.max(turn(beside(vertex, 0)), turn(beside(vertex, 1))))
                            : counts[vertex] > 0);
        }
    }

    /** For each patch that is only the side of a structured block, that block; -1 for the others. */
    private static int[] owners(Mesh mesh) {
        return mesh.patches().stream()
                .mapToInt(patch -> IntStream.range(0, mesh.blocks().size())
                        .filter(block -> patch.name()
                                .matches(Pattern.quote(mesh.blocks().get(block).name()) + "(_[ijk]m(in|ax))?"))
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    /** Where one block ends and the next begins is no feature of the boundary. */
    private static boolean arePartedByPatch(int[] owners, int patch, int other) {
        return patch != other && (owners[patch] < 0 || owners[other] < 0 || owners[patch] == owners[other]);
    }

    boolean isRidge(int side) {
        return ridges.get(side);
    }

    boolean isOnRidge(int vertex) {
        return counts[vertex] > 0;
    }

    /** Whether ridges end, meet or turn sharply at a vertex. */
    boolean isTip(int vertex) {
        return tips.get(vertex);
    }

    /** One of the two ridges at a vertex that is no tip. */
    int sideAt(int vertex, int which) {
        return sidesAt[2 * vertex + which];
    }

    /** The direction, in either sense, of the circle through a vertex and its two neighbours on a ridge. */
    Vec3 tangent(int vertex) {
        Vec3 back = towards(vertex, 0);
        Vec3 ahead = towards(vertex, 1);
        return ahead.times(back.dot(back)).plus(-ahead.dot(ahead), back).unit();
    }

    private int beside(int vertex, int which) {
        int side = sideAt(vertex, which);
        return corners[side] == vertex ? corners[Triangulation.next(side)] : corners[side];
    }

    private Vec3 towards(int vertex, int which) {
        return Vec3.at(xyz, 3 * beside(vertex, which)).minus(Vec3.at(xyz, 3 * vertex));
    }

    private double turn(int vertex) {
        return counts[vertex] == 2 ? Math.PI - towards(vertex, 0).angle(towards(vertex, 1)) : 0;
    }

    /** Compares each turn with the others of its two faces. */
    private void markKinks(double[] turns, int faceCount, Settings settings) {
        double[] greatest = new double[faceCount];
        double[] second = new double[faceCount];
        for (int side = ridges.nextClearBit(0); side < turns.length; side = ridges.nextClearBit(side + 1)) {
            int face = faces.getInt(side / 3);
            second[face] = Math.max(second[face], Math.min(greatest[face], turns[side]));
            greatest[face] = Math.max(greatest[face], turns[side]);
        }
        for (int side = ridges.nextClearBit(0); side < turns.length; side = ridges.nextClearBit(side + 1)) {
            double beside = 0;
            for (int face : new int[] {faces.getInt(side / 3), faces.getInt(twins[side] / 3)}) {
                beside = Math.max(beside, turns[side] < greatest[face] ? greatest[face] : second[face]);
            }
            ridges.set(side, settings.isSharp(turns[side], beside));
        }
    }
}
