package org.nacre.mesher.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nacre.cad.brep.CadFace;
import org.nacre.cad.brep.CadModel;
import org.nacre.cad.geometry.Vec3;

/**
 * A face's boundary as the four borders of a grid: jmin and jmax, which run along i, then imin and imax.
 *
 * @param turn 1 if i × j is the surface's natural normal, and -1 if it is the opposite
 */
public record Frame(CadFace face, List<Border> borders, int turn) {
    /** Copies the list. */
    public Frame {
        borders = List.copyOf(borders);
    }

    /**
     * Finds the corners. Then i runs along the longer borders, and i × j points out of the solid.
     *
     * @throws IllegalArgumentException if the face cannot be mapped, with the reason
     */
    public static Frame of(CadModel model, CadFace face) {
        Frame frame = of(face, new Corners(model, face).found());
        frame = face.reversed() ? frame.mirrored() : frame;
        return frame.length(0) >= frame.length(1) * (1 - 1e-6) ? frame : frame.turned();
    }

    /** Takes the places on the boundary that are nearest to four points: (imin, jmin), (imax, jmin), and on round. */
    public static Frame of(CadModel model, CadFace face, List<Vec3> corners) {
        Optional<List<List<Piece>>> sides = new Corners(model, face).near(corners);
        if (sides.isPresent()) {
            return of(face, sides.get());
        }
        return of(
                        face,
                        new Corners(model, face)
                                .near(List.of(corners.get(0), corners.get(3), corners.get(2), corners.get(1)))
                                .orElseThrow(
                                        () -> Corners.refusal(face, "the corners do not follow each other round it")))
                .transposed();
    }

    private static Frame of(CadFace face, List<List<Piece>> sides) {
        return new Frame(
                face,
                Stream.of(sides.get(0), reversed(sides.get(2)), reversed(sides.get(3)), sides.get(1))
                        .map(pieces -> new Border(face.surface(), pieces))
                        .toList(),
                1);
    }

    /** This frame a quarter turn on, so that i runs where j did, with the same normal. */
    public Frame turned() {
        return transposed().mirrored();
    }

    /** Whether i × j points out of the solid. */
    public boolean facesOut() {
        return face.reversed() == (turn < 0);
    }

    /** The mean length of the borders along i, for axis 0, or along j. Between two poles, about the greatest width. */
    public double length(int axis) {
        double mean =
                (borders.get(2 * axis).length() + borders.get(2 * axis + 1).length()) / 2;
        return mean > 0 ? mean : Math.PI / 2 * face.area() / length(1 - axis);
    }

    /** Whether the two borders along an axis are one seam. */
    boolean isSeam(int axis) {
        return borders.get(2 * axis).isSeamWith(borders.get(2 * axis + 1));
    }

    private Frame transposed() {
        return new Frame(face, List.of(borders.get(2), borders.get(3), borders.get(0), borders.get(1)), -turn);
    }

    private Frame mirrored() {
        UnaryOperator<Border> back = border -> new Border(face.surface(), reversed(border.pieces()));
        return new Frame(
                face,
                List.of(back.apply(borders.get(0)), back.apply(borders.get(1)), borders.get(3), borders.get(2)),
                -turn);
    }

    private static List<Piece> reversed(List<Piece> pieces) {
        return IntStream.range(0, pieces.size())
                .mapToObj(p -> pieces.get(pieces.size() - 1 - p).reversed())
                .toList();
    }
}
