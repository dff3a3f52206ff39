/**
 * Structured grids on CAD faces, after Khamayseh and Kuprat, "Surface grid generation systems", chapter 9 of the
 * Handbook of Grid Generation, 1999.
 *
 * <p>A {@link org.nacre.mesher.grid.Frame} parts a face's boundary into four borders. Points are spread along those,
 * interpolated between them in (u, v), and smoothed. {@link org.nacre.mesher.grid.Gridder} drives the work.
 */
package org.nacre.mesher.grid;
