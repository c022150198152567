/**
 * The entry points for Java programs: {@link org.relidse.Exploration} and {@link
 * org.relidse.Analysis}.
 */
@NullMarked
package org.relidse;

import org.jspecify.annotations.NullMarked;
