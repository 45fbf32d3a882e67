/** The whiteboard: command and extension services go into every interpreter. */
@NullMarked
package org.piniontcl.osgi;

import org.jspecify.annotations.NullMarked;
