/**
 * Metrics: tensors that say how long an edge should be in each direction, and the ways to find them. Equations are
 * those of Loseille, "Unstructured Mesh Generation and Adaptation", Handbook of Numerical Methods for Hyperbolic
 * Problems, 2017.
 */
package org.nacre.mesher.metric;
