/**
 * Channels: buffered, encoded text over a stack of devices. It may use {@code device}, {@code
 * encoding}, {@code event}, {@code open} and {@code path}.
 */
@NullMarked
package org.piniontcl.commands.io.channel;

import org.jspecify.annotations.NullMarked;
