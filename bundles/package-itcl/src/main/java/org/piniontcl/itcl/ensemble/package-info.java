/** Itcl's ensembles, and the command that defines them. It may use {@code model}. */
@NullMarked
package org.piniontcl.itcl.ensemble;

import org.jspecify.annotations.NullMarked;
