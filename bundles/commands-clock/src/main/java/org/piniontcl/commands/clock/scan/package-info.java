/**
 * Reads dates, with a format or without one. It may use {@code calendar}, {@code locale} and {@code
 * zone}.
 */
@NullMarked
package org.piniontcl.commands.clock.scan;

import org.jspecify.annotations.NullMarked;
