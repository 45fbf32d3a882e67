/** Finds Java classes and their members. It uses no other package of this bundle. */
@NullMarked
package org.piniontcl.commands.java.reflect;

import org.jspecify.annotations.NullMarked;
