/** The names and formats of each locale. It may use {@code calendar}. */
@NullMarked
package org.piniontcl.commands.clock.locale;

import org.jspecify.annotations.NullMarked;
