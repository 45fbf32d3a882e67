/** TCP clients and servers. */
@NullMarked
package org.piniontcl.commands.io.socket;

import org.jspecify.annotations.NullMarked;
