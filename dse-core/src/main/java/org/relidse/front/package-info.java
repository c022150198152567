/** Pareto fronts and the indicators that compare them. */
@NullMarked
package org.relidse.front;

import org.jspecify.annotations.NullMarked;
