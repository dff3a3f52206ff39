package org.nacre.mesher.metric;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import org.nacre.cad.geometry.Vec3;

/**
 * The quadratic that fits a field best round a vertex. It is exact for a quadratic field, on the boundary too. The fit
 * is made where the samples form a ball, so stretched cells do not spoil it. One serves one thread.
 */
final class QuadraticFit {
    private static final int TERMS = 10;
    private static final int MOST_RINGS = 4;

    /** Samples with a lower pivot lie too nearly on a quadric, and another ring of them is taken. */
    private static final double WELL_POSED = 2e-3;

    private final TetGrid grid;
    private final double[] values;
    private final boolean ofCells;
    private final IntArrayList vertices = new IntArrayList();
    private final IntArrayList cells = new IntArrayList();
    private final IntOpenHashSet seen = new IntOpenHashSet();
    private final double[] terms = new double[TERMS];
    private Vec3 gradient = Vec3.ZERO;
    private Tensor hessian = Tensor.ZERO;

    /** Takes a value for each vertex, or for the centre of each tetrahedron. */
    QuadraticFit(TetGrid grid, double[] values, boolean ofCells) {
        this.grid = grid;
        this.values = values;
        this.ofCells = ofCells;
    }

    Vec3 gradient() {
        return gradient;
    }

    Tensor hessian() {
        return hessian;
    }

    /** Fits at a vertex. */
    QuadraticFit at(int v) {
        vertices.clear();
        cells.clear();
        seen.clear();
        vertices.add(v);
        seen.add(v);
        for (int ring = 1, done = 0; ring <= MOST_RINGS; ring++) {
            for (int end = vertices.size(); done < end; done++) {
                grow(vertices.getInt(done));
            }
            // The values of cells are means, and a solver's are noisy, so they always take two rings.
            boolean enough = ofCells ? ring > 1 : vertices.size() > TERMS + 2;
            if ((enough || ring == MOST_RINGS) && fit(v, ofCells ? cells : vertices, ring == MOST_RINGS)) {
                break;
            }
        }
        return this;
    }

    private void grow(int v) {
        for (int i = 0; i < grid.degree(v); i++) {
            if (seen.add(grid.neighbour(v, i))) {
                vertices.add(grid.neighbour(v, i));
            }
        }
        for (int i = 0; ofCells && i < grid.ballSize(v); i++) {
            if (seen.add(~grid.ballMember(v, i))) {
                cells.add(grid.ballMember(v, i));
            }
        }
    }

    private boolean fit(int v, IntArrayList samples, boolean last) {
        Vec3[] offsets = new Vec3[samples.size()];
        Tensor spread = grid.spread(grid.ballMember(v, 0)).times(1e-6);
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] =
                    (ofCells ? grid.centre(samples.getInt(i)) : grid.point(samples.getInt(i))).minus(grid.point(v));
            spread = spread.plus(1.0 / offsets.length, offsets[i]);
        }
        Spectrum axes = Spectrum.of(spread);
        Tensor toBall = axes.map(value -> 1 / Math.sqrt(Math.max(value, 1e-15 * axes.greatest())));
        LeastSquares squares = new LeastSquares(TERMS);
        for (int i = 0; i < offsets.length; i++) {
            Vec3 p = toBall.times(offsets[i]);
            terms[0] = 1;
            p.store(terms, 1);
            Tensor.ZERO.plus(1, p).store(terms, 4);
            squares.add(1 / (1 + p.dot(p)), values[samples.getInt(i)] - values[samples.getInt(0)], terms);
        }
        for (int term = 4; last && term < TERMS; term++) {
            squares.damp(term, 1e-7);
        }
        double[] c = squares.solve();
        gradient = toBall.times(Vec3.at(c, 1));
        hessian = new Tensor(2 * c[4], 2 * c[5], 2 * c[6], c[7], c[8], c[9])
                .between(
                        toBall.times(new Vec3(1, 0, 0)),
                        toBall.times(new Vec3(0, 1, 0)),
                        toBall.times(new Vec3(0, 0, 1)));
        return squares.leastPivot() > WELL_POSED;
    }
}
