/** The {@code namespace} command. */
@NullMarked
package org.piniontcl.commands.core.namespace;

import org.jspecify.annotations.NullMarked;
