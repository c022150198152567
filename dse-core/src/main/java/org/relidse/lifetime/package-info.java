/** Distributions of the time to failure of one part. */
@NullMarked
package org.relidse.lifetime;

import org.jspecify.annotations.NullMarked;
