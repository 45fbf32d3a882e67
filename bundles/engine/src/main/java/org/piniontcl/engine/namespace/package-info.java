/** Finds commands and namespaces by name. It may use {@code variable} and {@code access}. */
@NullMarked
package org.piniontcl.engine.namespace;

import org.jspecify.annotations.NullMarked;
