package org.nacre.cad.brep;

import java.util.List;
import org.nacre.cad.geometry.Box;
import org.nacre.cad.geometry.Surface;
import org.nacre.cad.geometry.UvBox;
import org.nacre.cad.geometry.Vec3;

/**
 * A trimmed piece of a surface.
 *
 * @param number counted from 1 in the order of the file as read; sewing and faces left out do not change it
 * @param origin the number of the face in the file. Where a cut parts a face, the further pieces have new numbers and
 *     the same origin; a face that the cut adds has the origin 0
 * @param name the face's name in the file, else that of its shell, solid or part, else empty
 * @param reversed whether the outward normal is opposite to the surface's natural one
 * @param loops the boundary, outer loop first. Each loop is in walking order and closed in (u, v), with the face on
 *     its left in (u, v) whether or not the face is reversed
 * @param uvBox the extent of the loops
 * @param box the extent in space
 * @param centre the centre of area
 */
public record CadFace(
        int number,
        int origin,
        String name,
        Surface surface,
        boolean reversed,
        List<List<EdgeUse>> loops,
        UvBox uvBox,
        Box box,
        double area,
        Vec3 centre) {
    /** Copies the loops. */
    public CadFace {
        loops = loops.stream().map(List::copyOf).toList();
    }
}
