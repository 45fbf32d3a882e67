/**
 * Installs TclOO. Nothing is built until a script first calls one of its commands. It may use the
 * packages below it.
 */
@NullMarked
package org.piniontcl.commands.oo;

import org.jspecify.annotations.NullMarked;
