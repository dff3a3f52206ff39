/** Gmsh's MSH format. */
package org.nacre.mesher.format.gmsh;
