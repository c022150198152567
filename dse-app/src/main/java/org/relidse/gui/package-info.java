/** Opt4J's configurator and viewer, fitted out for ReliDSE. */
@NullMarked
package org.relidse.gui;

import org.jspecify.annotations.NullMarked;
