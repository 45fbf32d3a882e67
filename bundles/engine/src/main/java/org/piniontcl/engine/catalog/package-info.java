/** Keeps live interpreters in step with the extensions on offer. */
@NullMarked
package org.piniontcl.engine.catalog;

import org.jspecify.annotations.NullMarked;
