/** The edge length wanted at each place: what the user asks for, refined by the model's shape, and graded. */
package org.nacre.mesher.sizing;
