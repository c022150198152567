/**
 * Measures of a system's lifetime, computed from its structure function or estimated by sampling.
 */
@NullMarked
package org.relidse.reliability;

import org.jspecify.annotations.NullMarked;
