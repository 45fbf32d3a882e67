/** Kinds of command that every command set builds on: annotated methods and ensembles. */
@NullMarked
package org.piniontcl.api.internal.command;

import org.jspecify.annotations.NullMarked;
