/** One exploration as several populations that exchange designs. */
@NullMarked
package org.relidse.islands;

import org.jspecify.annotations.NullMarked;
