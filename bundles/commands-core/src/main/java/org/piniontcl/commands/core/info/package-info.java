/** The {@code info} command, and the variables that tell of the version and the platform. */
@NullMarked
package org.piniontcl.commands.core.info;

import org.jspecify.annotations.NullMarked;
