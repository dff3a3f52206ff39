/** VTK's XML format for unstructured grids. */
package org.nacre.mesher.format.vtu;
