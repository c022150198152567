/** Self-healing strategies, and the simulation that rates them. */
@NullMarked
package org.relidse.healing;

import org.jspecify.annotations.NullMarked;
