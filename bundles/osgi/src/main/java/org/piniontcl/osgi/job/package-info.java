/**
 * What is running in an interpreter, for an operator to see and stop. It may use the bundles {@code
 * api} and {@code spi}.
 */
@NullMarked
package org.piniontcl.osgi.job;

import org.jspecify.annotations.NullMarked;
