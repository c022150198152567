/** The immutable model: a specification of candidates, and implementations chosen from it. */
@NullMarked
package org.relidse.model;

import org.jspecify.annotations.NullMarked;
