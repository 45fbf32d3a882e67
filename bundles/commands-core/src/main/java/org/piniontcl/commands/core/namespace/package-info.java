/** The {@code namespace} command. It may use the bundles {@code api} and {@code spi}. */
@NullMarked
package org.piniontcl.commands.core.namespace;

import org.jspecify.annotations.NullMarked;
