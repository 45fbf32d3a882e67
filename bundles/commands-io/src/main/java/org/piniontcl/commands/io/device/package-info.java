/**
 * The sources and sinks of bytes under a channel, and the transforms stacked on them. It may use
 * {@code event}, {@code path} and {@code posix}.
 */
@NullMarked
package org.piniontcl.commands.io.device;

import org.jspecify.annotations.NullMarked;
