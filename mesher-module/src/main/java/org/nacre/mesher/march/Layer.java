package org.nacre.mesher.march;

import java.util.Optional;

/**
 * One layer of cells between two fronts on the same net.
 *
 * @param change how its lower front was made from the upper one of the layer below, if lines were deleted or inserted
 */
record Layer(Front below, Front above, Optional<LineChange> change) {}
