/**
 * Places applications on the slots of ECUs, by the heuristics of the degradation paper and for a
 * search.
 */
@NullMarked
package org.relidse.slots;

import org.jspecify.annotations.NullMarked;
