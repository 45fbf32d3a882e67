/** Names, glob patterns and options. It uses no other package of this bundle. */
@NullMarked
package org.piniontcl.spi.text;

import org.jspecify.annotations.NullMarked;
