/** Many runs as one job: specifications, settings and seeds, here or on Slurm. */
@NullMarked
package org.relidse.campaign;

import org.jspecify.annotations.NullMarked;
