/**
 * Makes services and packages of the scripts in the folders that File Install watches. Within its
 * bundle it may use {@code log}, {@code scripts} and {@code service}.
 */
@NullMarked
package org.piniontcl.osgi.deploy;

import org.jspecify.annotations.NullMarked;
