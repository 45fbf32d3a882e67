/**
 * Pinion as a {@code javax.script} engine. It may use the bundles {@code api}, {@code parser} and
 * {@code spi}.
 */
@NullMarked
package org.piniontcl.scripting;

import org.jspecify.annotations.NullMarked;
