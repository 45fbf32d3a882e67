/** Channels: buffered, encoded text over a stack of devices, and the commands that use them. */
@NullMarked
package org.piniontcl.commands.io.channel;

import org.jspecify.annotations.NullMarked;
