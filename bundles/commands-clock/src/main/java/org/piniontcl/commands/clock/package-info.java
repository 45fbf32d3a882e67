/**
 * The {@code clock} command. Within its bundle it may use {@code calendar}, {@code locale}, {@code
 * scan} and {@code zone}.
 */
@NullMarked
package org.piniontcl.commands.clock;

import org.jspecify.annotations.NullMarked;
