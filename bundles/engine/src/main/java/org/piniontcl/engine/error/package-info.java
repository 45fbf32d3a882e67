/** Says where an error came from. It may use {@code trampoline} and the layers below it. */
@NullMarked
package org.piniontcl.engine.error;

import org.jspecify.annotations.NullMarked;
