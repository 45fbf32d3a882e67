/**
 * What the devices need of the system beyond NIO: the POSIX layer, found when it is first needed,
 * terminals, and files that outlast an interrupt. It uses no other package of this bundle.
 */
@NullMarked
package org.piniontcl.commands.io.posix;

import org.jspecify.annotations.NullMarked;
