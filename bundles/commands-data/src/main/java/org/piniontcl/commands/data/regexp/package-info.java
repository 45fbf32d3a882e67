/**
 * {@code regexp} and {@code regsub}, and matching as a service to other commands. It may use the
 * bundles {@code api}, {@code regex} and {@code spi}.
 */
@NullMarked
package org.piniontcl.commands.data.regexp;

import org.jspecify.annotations.NullMarked;
