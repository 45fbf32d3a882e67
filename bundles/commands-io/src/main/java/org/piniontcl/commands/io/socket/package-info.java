/**
 * TCP clients and servers. Within its bundle it may use {@code channel}, {@code chan}, {@code
 * device} and {@code event}.
 */
@NullMarked
package org.piniontcl.commands.io.socket;

import org.jspecify.annotations.NullMarked;
