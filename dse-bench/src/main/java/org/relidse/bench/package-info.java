/** Benchmarks, each a ratio to a baseline measured in the same run. */
@NullMarked
package org.relidse.bench;

import org.jspecify.annotations.NullMarked;
