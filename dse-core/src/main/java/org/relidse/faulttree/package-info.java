/** Static fault trees, and their files: Open-PSA, Galileo and Graphviz. */
@NullMarked
package org.relidse.faulttree;

import org.jspecify.annotations.NullMarked;
