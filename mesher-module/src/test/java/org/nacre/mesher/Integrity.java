package org.nacre.mesher;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;

/**
 * Checks a volume mesh from its definition, with no code of the mesher's: exact decimal arithmetic and sets of faces.
 */
public final class Integrity {
    private Integrity() {}

    /**
     * Asserts that every tetrahedron is positive, and that each side of a cell meets exactly one other, or a boundary
     * face. Together these mean that the cells tile the inside of the boundary. Returns their volume.
     */
    public static double assertSound(Mesh mesh) {
        Set<List<Integer>> open = new HashSet<>();
        Set<List<Integer>> seen = new HashSet<>();
        BitSet used = new BitSet();
        int[] side = new int[mesh.maxFaceSize()];
        double volume = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int s = 0; s < mesh.cellFaceCount(cell); s++) {
                List<Integer> face = Arrays.stream(side, 0, mesh.cellFace(cell, s, side))
                        .boxed()
                        .toList();
                face.forEach(used::set);
                if (!seen.add(cycle(face, 1))) {
                    throw new AssertionError("two cells lie on the same side of " + face);
                }
                if (!open.remove(cycle(face, -1))) {
                    open.add(cycle(face, 1));
                }
            }
            double own = volume(mesh, cell);
            if (mesh.cellType(cell) == CellType.TETRAHEDRON ? exactSign(mesh, cell) <= 0 : own <= 0) {
                throw new AssertionError("cell " + cell + " has no positive volume");
            }
            volume += own;
        }
        assertThat(open.equals(boundary(mesh)))
                .as("the unmatched sides are the boundary")
                .isTrue();
        assertThat(used.cardinality()).as("vertices in use").isEqualTo(mesh.vertexCount());
        return volume;
    }

    /** The volume of a cell, by the divergence theorem. */
    public static double volume(Mesh mesh, int cell) {
        int[] side = new int[mesh.maxFaceSize()];
        Vec3 origin = null;
        double volume = 0;
        for (int s = 0; s < mesh.cellFaceCount(cell); s++) {
            int size = mesh.cellFace(cell, s, side);
            origin = s == 0 ? mesh.point(side[0]) : origin;
            Vec3 middle = Vec3.ZERO;
            for (int i = 0; i < size; i++) {
                middle = middle.plus(1.0 / size, mesh.point(side[i]).minus(origin));
            }
            for (int i = 0; i < size; i++) {
                volume += mesh.point(side[i])
                                .minus(origin)
                                .cross(mesh.point(side[(i + 1) % size]).minus(origin))
                                .dot(middle)
                        / 6;
            }
        }
        return volume;
    }

    private static Set<List<Integer>> boundary(Mesh mesh) {
        Set<List<Integer>> faces = new HashSet<>();
        for (int f = 0; f < mesh.faceCount(); f++) {
            int face = f;
            faces.add(cycle(
                    IntStream.range(0, mesh.faceSize(f))
                            .mapToObj(i -> mesh.faceVertex(face, i))
                            .toList(),
                    1));
        }
        return faces;
    }

    private static List<Integer> cycle(List<Integer> face, int step) {
        int first = face.indexOf(Collections.min(face));
        return IntStream.range(0, face.size())
                .mapToObj(i -> face.get(Math.floorMod(first + step * i, face.size())))
                .toList();
    }

    private static int exactSign(Mesh mesh, int cell) {
        BigDecimal[][] edges = new BigDecimal[3][3];
        for (int i = 0; i < 9; i++) {
            edges[i / 3][i % 3] = new BigDecimal(mesh.coordinate(mesh.cellVertex(cell, i / 3 + 1), i % 3))
                    .subtract(new BigDecimal(mesh.coordinate(mesh.cellVertex(cell, 0), i % 3)));
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < 3; i++) {
            sum = sum.add(edges[0][i].multiply(edges[1][(i + 1) % 3]
                    .multiply(edges[2][(i + 2) % 3])
                    .subtract(edges[1][(i + 2) % 3].multiply(edges[2][(i + 1) % 3]))));
        }
        return sum.signum();
    }
}
