/**
 * What Pinion and its scripts write to the framework's log. It may use the bundles {@code api} and
 * {@code spi}.
 */
@NullMarked
package org.piniontcl.osgi.log;

import org.jspecify.annotations.NullMarked;
