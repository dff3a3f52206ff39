/** Carries numbers between the processes of a run: one alone, or the ranks of Open MPI. */
package org.nacre.mesher.redistribute.exchange;
