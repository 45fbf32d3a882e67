/** Offers Itcl, and installs it when a script requires it. It may use the packages below it. */
@NullMarked
package org.piniontcl.itcl;

import org.jspecify.annotations.NullMarked;
