/**
 * The sources and sinks of bytes under a channel, and the transforms stacked on them. It may use
 * {@code event} and {@code path}.
 */
@NullMarked
package org.piniontcl.commands.io.device;

import org.jspecify.annotations.NullMarked;
