/** Pinion as a {@code javax.script} engine. */
@NullMarked
package org.piniontcl.scripting;

import org.jspecify.annotations.NullMarked;
