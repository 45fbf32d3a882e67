/**
 * Installs the commands for channels, events, processes and sockets. Within its bundle it may use
 * {@code channel}, {@code chan}, {@code event}, {@code process} and {@code socket}.
 */
@NullMarked
package org.piniontcl.commands.io;

import org.jspecify.annotations.NullMarked;
