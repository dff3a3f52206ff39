/** What the meshing steps share: exact predicates, geometric searches, tolerances and the threads of a job. */
package org.nacre.mesher.numerics;
