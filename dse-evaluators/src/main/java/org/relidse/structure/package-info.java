/** The structure function of an implementation: in which states of its parts the system works. */
@NullMarked
package org.relidse.structure;

import org.jspecify.annotations.NullMarked;
