/** The interface through which designs are scored, by built-in and users' evaluators alike. */
@NullMarked
package org.relidse.evaluation;

import org.jspecify.annotations.NullMarked;
