/** Operators that know the structure of a design. They propose; the decoder ensures feasibility. */
@NullMarked
package org.relidse.variation;

import org.jspecify.annotations.NullMarked;
