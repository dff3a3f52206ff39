/**
 * Moves points to the features of a solution and keeps the connectivity, after Soni, Koomullil, Thompson and Thornburg,
 * "Solution adaptive grid strategies based on point redistribution", CMAME 189, 2000. Equations are cited by its
 * numbers.
 *
 * <p>This package holds what the two kinds of mesh share. {@code blocks} moves structured grids, {@code cells} moves
 * meshes of any topology, and {@code exchange} carries numbers between processes.
 */
package org.nacre.mesher.redistribute;
