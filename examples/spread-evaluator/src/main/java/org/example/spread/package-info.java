/** An example of a user's own evaluator. */
@NullMarked
package org.example.spread;

import org.jspecify.annotations.NullMarked;
