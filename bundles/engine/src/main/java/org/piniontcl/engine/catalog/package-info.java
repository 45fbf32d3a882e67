/**
 * Keeps live interpreters in step with the extensions on offer. It may use the bundles {@code api}
 * and {@code spi}.
 */
@NullMarked
package org.piniontcl.engine.catalog;

import org.jspecify.annotations.NullMarked;
