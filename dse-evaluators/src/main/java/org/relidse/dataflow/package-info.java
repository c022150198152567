/** The dataflow model: its fault tree, and its schedule. */
@NullMarked
package org.relidse.dataflow;

import org.jspecify.annotations.NullMarked;
