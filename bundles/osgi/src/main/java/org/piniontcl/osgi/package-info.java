/**
 * The whiteboard: command and extension services go into every interpreter. It may use the bundles
 * {@code api} and {@code spi}.
 */
@NullMarked
package org.piniontcl.osgi;

import org.jspecify.annotations.NullMarked;
