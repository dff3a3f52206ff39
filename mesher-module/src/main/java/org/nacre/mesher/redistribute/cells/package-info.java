/**
 * Redistributes a mesh of any topology by the weighted Laplacian (section 5 of the paper). Its elements are its cells
 * or, if it has none, its faces.
 */
package org.nacre.mesher.redistribute.cells;
