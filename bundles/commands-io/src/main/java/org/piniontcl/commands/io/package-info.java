/** Installs the commands for channels, events, processes and sockets. */
@NullMarked
package org.piniontcl.commands.io;

import org.jspecify.annotations.NullMarked;
