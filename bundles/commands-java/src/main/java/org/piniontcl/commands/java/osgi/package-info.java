/**
 * All that uses OSGi, which is loaded only inside a framework. Within its bundle it may use {@code
 * bridge} and {@code reflect}.
 */
@NullMarked
package org.piniontcl.commands.java.osgi;

import org.jspecify.annotations.NullMarked;
