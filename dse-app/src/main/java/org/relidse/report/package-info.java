/** The files that a run leaves behind. */
@NullMarked
package org.relidse.report;

import org.jspecify.annotations.NullMarked;
