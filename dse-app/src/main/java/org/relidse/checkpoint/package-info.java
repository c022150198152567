/** The file from which a run resumes. */
@NullMarked
package org.relidse.checkpoint;

import org.jspecify.annotations.NullMarked;
