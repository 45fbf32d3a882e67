/**
 * The commands of {@code ::itcl}, and those of a class definition. It may use {@code ensemble} and
 * {@code model}.
 */
@NullMarked
package org.piniontcl.itcl.command;

import org.jspecify.annotations.NullMarked;
