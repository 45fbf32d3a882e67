/**
 * Ensembles and other kinds of command that the engine knows. It may use {@code interp}, {@code
 * scope} and {@code text}.
 */
@NullMarked
package org.piniontcl.spi.command;

import org.jspecify.annotations.NullMarked;
