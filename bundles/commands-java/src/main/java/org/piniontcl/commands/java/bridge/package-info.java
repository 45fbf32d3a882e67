/**
 * Converts values between Tcl and Java, chooses among overloads, and makes the calls in both
 * directions. It may use {@code reflect}.
 */
@NullMarked
package org.piniontcl.commands.java.bridge;

import org.jspecify.annotations.NullMarked;
