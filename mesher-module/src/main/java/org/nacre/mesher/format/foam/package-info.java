/** OpenFOAM cases. */
package org.nacre.mesher.format.foam;
