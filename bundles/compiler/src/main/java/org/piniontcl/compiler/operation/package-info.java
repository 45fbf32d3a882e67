/**
 * What inlined commands do to values, written once for all tiers. It uses no other package of the
 * compiler.
 */
@NullMarked
package org.piniontcl.compiler.operation;

import org.jspecify.annotations.NullMarked;
