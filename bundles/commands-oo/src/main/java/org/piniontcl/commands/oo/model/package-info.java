/**
 * Objects, classes and method calls. It uses no other package of TclOO.
 *
 * <p>A {@code TclObject} is a command and a namespace, and a class is an object that also has a
 * {@code TclClass}. What {@code oo::define} and {@code oo::objdefine} say of either is kept in
 * {@code Definitions}. A call looks up a cached {@code CallChain} of methods, and runs the first as
 * an {@code Invocation}, from which {@code next} goes on.
 */
@NullMarked
package org.piniontcl.commands.oo.model;

import org.jspecify.annotations.NullMarked;
