/** The immutable boundary representation that a kernel hands over: solids, faces, edges and corners. */
package org.nacre.cad.brep;
