/** A bundle that adds commands to every interpreter while it is active. */
@NullMarked
package org.piniontcl.example.commands;

import org.jspecify.annotations.NullMarked;
