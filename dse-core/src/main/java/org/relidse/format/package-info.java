/** Reading and writing specifications, implementations and fronts. */
@NullMarked
package org.relidse.format;

import org.jspecify.annotations.NullMarked;
