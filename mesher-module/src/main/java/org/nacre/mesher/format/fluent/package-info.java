/** The mesh sections of a Fluent case. */
package org.nacre.mesher.format.fluent;
