/** {@code info object} and {@code info class}. It may use {@code define} and {@code model}. */
@NullMarked
package org.piniontcl.commands.oo.info;

import org.jspecify.annotations.NullMarked;
