/**
 * Redistributes a structured grid, on the threads of one process or of many (section 7 of the paper).
 *
 * <p>Blocks are cut into {@link org.nacre.mesher.redistribute.blocks.Piece}s, which ranks own. The cuts follow from the
 * grid alone, and every sum runs in the order of the pieces, so the result has the same bits on any number of threads
 * and ranks.
 *
 * <p>All work is done in the indices of the given grid, as the paper's algebraic way does. Its stretching, curvature
 * and boundaries then need no control functions: they come back when the spline through it is evaluated.
 */
package org.nacre.mesher.redistribute.blocks;
