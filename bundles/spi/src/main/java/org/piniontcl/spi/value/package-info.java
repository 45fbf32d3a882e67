/** Operations on dicts that commands and compiled code share. It may use {@code math}. */
@NullMarked
package org.piniontcl.spi.value;

import org.jspecify.annotations.NullMarked;
