/** Wavefront OBJ. */
package org.nacre.mesher.format.obj;
