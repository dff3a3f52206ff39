/** The {@code nacre} command. It only turns arguments into jobs, and results and failures into text. */
package org.nacre.cli;
