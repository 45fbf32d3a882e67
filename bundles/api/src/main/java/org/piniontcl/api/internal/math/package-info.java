/** The operators of expressions, written once for every tier of execution. */
@NullMarked
package org.piniontcl.api.internal.math;

import org.jspecify.annotations.NullMarked;
