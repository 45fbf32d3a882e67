/**
 * The commands that open, read, write and configure channels. It may use {@code channel} and what
 * that uses.
 */
@NullMarked
package org.piniontcl.commands.io.chan;

import org.jspecify.annotations.NullMarked;
