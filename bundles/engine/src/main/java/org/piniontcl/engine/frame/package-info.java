/**
 * Call frames, and how a name in a frame leads to a variable. It may use {@code namespace} and the
 * layers below it.
 */
@NullMarked
package org.piniontcl.engine.frame;

import org.jspecify.annotations.NullMarked;
