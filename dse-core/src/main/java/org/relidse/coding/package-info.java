/** AN+B codes, as far as a designer needs them to choose A. */
@NullMarked
package org.relidse.coding;

import org.jspecify.annotations.NullMarked;
