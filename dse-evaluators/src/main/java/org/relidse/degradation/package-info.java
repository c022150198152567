/** The lifetimes of applications that share slots: equations 10 and 13 of the degradation paper. */
@NullMarked
package org.relidse.degradation;

import org.jspecify.annotations.NullMarked;
