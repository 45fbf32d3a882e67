/** All that uses OSGi, which is loaded only inside a framework. */
@NullMarked
package org.piniontcl.commands.java.osgi;

import org.jspecify.annotations.NullMarked;
