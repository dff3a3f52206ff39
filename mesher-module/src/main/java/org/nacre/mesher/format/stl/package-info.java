/** STL, text and binary. */
package org.nacre.mesher.format.stl;
