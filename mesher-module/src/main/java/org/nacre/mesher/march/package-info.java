/**
 * Marches structured surface grids into hexahedral volume grids by the parabolic scheme of Thompson and Soni,
 * "Semistructured grid generation in three dimensions using a parabolic marching scheme", AIAA 2000-1004.
 *
 * <p>{@link org.nacre.mesher.march.Marcher} takes the blocks of a surface and a {@link org.nacre.mesher.march.Plan}.
 * The blocks are joined into one net of nodes, so the scheme does not see where one ends and the next begins.
 */
package org.nacre.mesher.march;
