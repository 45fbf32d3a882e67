/**
 * Frames, namespaces, variables and procedures, as built-in commands see them. It may use {@code
 * text} and {@code value}.
 */
@NullMarked
package org.piniontcl.spi.scope;

import org.jspecify.annotations.NullMarked;
