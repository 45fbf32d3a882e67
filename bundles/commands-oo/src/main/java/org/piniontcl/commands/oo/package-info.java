/**
 * TclOO.
 *
 * <p>A {@code TclObject} is a command and a namespace; a class is an object that also has a {@code
 * TclClass}. What {@code oo::define} and {@code oo::objdefine} say of either is kept in {@code
 * Definitions}. A call looks up a cached {@code Chain} of methods, and runs the first as an {@code
 * Invocation}, from which {@code next} goes on. Nothing is built until a script first calls one of
 * the commands that {@link org.piniontcl.commands.oo.ObjectExtension} has put in place.
 */
@NullMarked
package org.piniontcl.commands.oo;

import org.jspecify.annotations.NullMarked;
