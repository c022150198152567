/** Fronts and designs in the forms that other tools read. */
@NullMarked
package org.relidse.export;

import org.jspecify.annotations.NullMarked;
