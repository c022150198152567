/** Improving one design step by step, led by the importance of its parts. */
@NullMarked
package org.relidse.improvement;

import org.jspecify.annotations.NullMarked;
