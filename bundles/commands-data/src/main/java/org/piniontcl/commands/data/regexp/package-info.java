/** {@code regexp} and {@code regsub}, and matching as a service to other commands. */
@NullMarked
package org.piniontcl.commands.data.regexp;

import org.jspecify.annotations.NullMarked;
