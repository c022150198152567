/** The controller that switches instances after a failure, in Java and as C. */
@NullMarked
package org.relidse.control;

import org.jspecify.annotations.NullMarked;
