/** {@code oo::define} and {@code oo::objdefine}. It may use {@code model}. */
@NullMarked
package org.piniontcl.commands.oo.define;

import org.jspecify.annotations.NullMarked;
