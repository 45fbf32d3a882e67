/**
 * Itcl's classes, objects and calls, on those of TclOO. It uses no other package of Itcl.
 *
 * <p>An {@code ItclClass} is a TclOO class and a namespace, in which its functions run. An {@code
 * ItclObject} is a TclOO object, whose namespace holds the instance variables of all its classes.
 * TclOO finds the method for a call of an object's command. Within a class, a function is a command
 * of the class's namespace, and the base classes are on that namespace's path.
 */
@NullMarked
package org.piniontcl.itcl.model;

import org.jspecify.annotations.NullMarked;
