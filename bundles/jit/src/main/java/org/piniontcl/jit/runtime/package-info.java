/** The methods that generated code calls. It uses no other package of the JIT. */
@NullMarked
package org.piniontcl.jit.runtime;

import org.jspecify.annotations.NullMarked;
