/** Evaluates text without compiling it. It may use {@code call} and the layers below it. */
@NullMarked
package org.piniontcl.engine.direct;

import org.jspecify.annotations.NullMarked;
