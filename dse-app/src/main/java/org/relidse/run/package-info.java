/**
 * A run from its input files to its directory of results, for the command line and the GUI alike.
 */
@NullMarked
package org.relidse.run;

import org.jspecify.annotations.NullMarked;
