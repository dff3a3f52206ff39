/**
 * Tetrahedra inside a closed surface, after Loseille, "Unstructured mesh generation and adaptation", Handbook of
 * Numerical Methods for Hyperbolic Problems, 2017: insert the boundary's points into a box, recover the boundary, add
 * interior points, optimise.
 *
 * <p>{@link org.nacre.mesher.fill.Filler} drives the work, and {@code Division} shares it among threads. Every change
 * is judged with exact predicates, so the tetrahedra are valid after each step.
 */
package org.nacre.mesher.fill;
