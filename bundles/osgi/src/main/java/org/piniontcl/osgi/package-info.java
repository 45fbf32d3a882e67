/**
 * The whiteboard: command and extension services go into every interpreter. It may use the bundles
 * {@code api} and {@code spi}, and within its bundle {@code job} and {@code log}.
 */
@NullMarked
package org.piniontcl.osgi;

import org.jspecify.annotations.NullMarked;
