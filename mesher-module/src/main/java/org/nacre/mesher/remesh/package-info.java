/**
 * Remeshes a triangulated surface in space, across the faces that it came from: the global optimisation of EQSM (Wang,
 * Hassan, Morgan and Weatherill, CMAME 195, 2006, section 6.2).
 *
 * <p>A <em>ridge</em> is an edge that must stay, a <em>chain</em> a run of ridges between corners, and a <em>sheet</em>
 * a part of the surface that ridges bound. Vertices move only within their chain or sheet.
 */
package org.nacre.mesher.remesh;
