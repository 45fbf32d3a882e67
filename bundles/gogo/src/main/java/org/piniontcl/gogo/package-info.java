/** The {@code tcl:} commands of the Gogo shell, in Felix and in Karaf. */
@NullMarked
package org.piniontcl.gogo;

import org.jspecify.annotations.NullMarked;
