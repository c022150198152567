/** Opt4J configurations: the modules that one may hold, and its file. */
@NullMarked
package org.relidse.configuration;

import org.jspecify.annotations.NullMarked;
