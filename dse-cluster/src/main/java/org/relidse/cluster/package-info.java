/** Islands on Apache Spark. */
@NullMarked
package org.relidse.cluster;

import org.jspecify.annotations.NullMarked;
