/** The built-in evaluators. */
@NullMarked
package org.relidse.scoring;

import org.jspecify.annotations.NullMarked;
