/**
 * The evolutionary search: Opt4J's optimizer with our creator, decoder and evaluators, wired by
 * Guice.
 */
@NullMarked
package org.relidse.search;

import org.jspecify.annotations.NullMarked;
