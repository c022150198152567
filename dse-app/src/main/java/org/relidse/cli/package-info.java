/** The {@code dse} command line. */
@NullMarked
package org.relidse.cli;

import org.jspecify.annotations.NullMarked;
