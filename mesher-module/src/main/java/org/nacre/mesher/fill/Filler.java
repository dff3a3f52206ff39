package org.nacre.mesher.fill;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.nacre.cad.geometry.Vec3;
import org.nacre.mesher.mesh.CellType;
import org.nacre.mesher.mesh.Mesh;
import org.nacre.mesher.mesh.MeshBuilder;
import org.nacre.mesher.mesh.MeshingException;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.numerics.SpatialOrder;
import org.nacre.mesher.numerics.Workers;
import org.nacre.mesher.sizing.SizeField;
import org.nacre.mesher.sizing.Source;

/** Fills one closed boundary with tetrahedra, and with a pyramid on each quadrilateral. Every given face is kept. */
public final class Filler {
    private static final int BATCH = 1 << 17;

    private final Pyramids pyramids;
    private final Tets tets;
    private final int givenCount;
    private final Workers workers;

    /**
     * Does the work.
     *
     * @param boundary triangles and quadrilaterals, anticlockwise as seen from outside, that do not cross each other
     * @param field the sizes inside, which the boundary's own edges refine further
     * @param largest the size where nothing asks for less
     * @param progress hears the share that is done
     * @throws MeshingException if the boundary is open or touches itself
     */
    public Filler(Mesh boundary, SizeField field, double largest, Workers workers, DoubleConsumer progress) {
        this.workers = workers;
        givenCount = boundary.vertexCount();
        pyramids = new Pyramids(boundary, workers);
        int fixedCount = pyramids.xyz.length / 3;

        double[] sizes = meanEdges(pyramids.xyz, pyramids.triangles);
        SizeField graded = field.with(IntStream.range(0, fixedCount)
                .mapToObj(v -> new Source(Vec3.at(pyramids.xyz, 3 * v), 0, sizes[v]))
                .toList());
        Density density = new Density(graded, largest, Vec3.at(pyramids.xyz, 0));
        // The shell and the Delaunay tetrahedra take one thread each.
        Workers.Both<Shell, Tets> start = workers.both(
                () -> new Shell(pyramids.xyz, pyramids.triangles),
                () -> Delaunay.of(Scaffold.around(pyramids.xyz, pyramids.triangles, density), workers));
        tets = start.second();
        progress.accept(0.1);
        new Recovery(tets, start.first(), workers).run(tets.vertexCount() - 1);
        progress.accept(0.2);
        tets.fixed.set(0, fixedCount);
        for (int v = 0; v < tets.vertexCount(); v++) {
            tets.setSize(v, v < fixedCount ? sizes[v] : density.at(tets.point(v)));
        }
        Refiner.refine(tets, density, workers);
        progress.accept(0.6);
        Optimiser.optimise(tets, workers);
        progress.accept(1);
    }

    /**
     * Adds the interior vertices and the cells to a mesh, sorted in space so that a solver's matrix is compact.
     *
     * @param given the mesh's number for each vertex of the boundary
     * @param added hears the number of each cell
     */
    public void addTo(MeshBuilder builder, int[] given, IntConsumer added) {
        int[] numbers = Arrays.copyOf(given, tets.vertexCount());
        int[] order = SpatialOrder.of(tets.vertexCount(), tets::point);
        int[] ranks = new int[order.length];
        int inner = (int) IntStream.range(givenCount, order.length)
                .filter(v -> tets.home(v) != Tets.NONE)
                .count();
        builder.reserve(inner, tets.count() + pyramids.cells.length / 5, 4L * tets.count() + pyramids.cells.length);
        for (int rank = 0; rank < order.length; rank++) {
            int v = order[rank];
            ranks[v] = rank;
            if (v >= givenCount && tets.home(v) != Tets.NONE) {
                numbers[v] = builder.addVertex(tets.point(v));
            }
        }
        for (int i = 0; i < pyramids.cells.length; i += 5) {
            added.accept(builder.addCell(
                    CellType.PYRAMID,
                    Arrays.stream(pyramids.cells, i, i + 5).map(v -> numbers[v]).toArray()));
        }
        Groups sorted = byFirstVertex(ranks);
        int[] cell = new int[4];
        for (int first = 0; first < tets.count(); first += BATCH) {
            int[] corners = corners(sorted, first, Math.min(BATCH, tets.count() - first), numbers);
            for (int at = 0; at < corners.length; at += 4) {
                System.arraycopy(corners, at, cell, 0, 4);
                added.accept(builder.addCell(CellType.TETRAHEDRON, cell));
            }
        }
    }

    /** The mesh's numbers for the corners of some sorted tetrahedra. They lie all over memory, so threads help. */
    private int[] corners(Groups sorted, int first, int count, int[] numbers) {
        int[] corners = new int[4 * count];
        workers.forRanges(count, (from, to) -> {
            for (int i = 4 * from; i < 4 * to; i++) {
                corners[i] = numbers[tets.apex(4 * sorted.member(first + i / 4) + i % 4)];
            }
        });
        return corners;
    }

    /** The tetrahedra by the least rank of their vertices. The removed ones come last. */
    private Groups byFirstVertex(int[] ranks) {
        int[] keys = new int[tets.limit()];
        workers.forRanges(keys.length, (from, to) -> {
            for (int t = from; t < to; t++) {
                keys[t] = ranks.length;
                for (int side = 4 * t; side < 4 * t + 4 && tets.isAlive(t); side++) {
                    keys[t] = Math.min(keys[t], ranks[tets.apex(side)]);
                }
            }
        });
        return new Groups(keys, ranks.length + 1);
    }

    private static double[] meanEdges(double[] xyz, int[] triangles) {
        double[] sums = new double[xyz.length / 3];
        int[] counts = new int[sums.length];
        for (int i = 0; i < triangles.length; i++) {
            sums[triangles[i]] +=
                    Vec3.at(xyz, 3 * triangles[i]).distance(Vec3.at(xyz, 3 * triangles[i % 3 == 2 ? i - 2 : i + 1]));
            counts[triangles[i]]++;
        }
        Arrays.setAll(sums, v -> sums[v] / counts[v]);
        return sums;
    }
}
