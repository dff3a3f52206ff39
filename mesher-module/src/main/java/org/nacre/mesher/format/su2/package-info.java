/** SU2's own text format. */
package org.nacre.mesher.format.su2;
