/** SAT decoding: from any preferences to a feasible implementation, on Sat4j. */
@NullMarked
package org.relidse.decoding;

import org.jspecify.annotations.NullMarked;
