/** Why a system fails: minimal sets, importance, availability and tolerance. */
@NullMarked
package org.relidse.diagnosis;

import org.jspecify.annotations.NullMarked;
