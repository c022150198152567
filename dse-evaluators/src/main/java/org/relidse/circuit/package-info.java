/** Turns fault trees into decision diagrams. */
@NullMarked
package org.relidse.circuit;

import org.jspecify.annotations.NullMarked;
