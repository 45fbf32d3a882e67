/**
 * The {@code tsv::} commands, for arrays that threads share. It may use {@code model} and {@code
 * sync}.
 */
@NullMarked
package org.piniontcl.thread.shared;

import org.jspecify.annotations.NullMarked;
