/**
 * Where a shell command runs: its streams, its place in a pipeline, its user and its ssh session.
 * It may use the bundles {@code api}, {@code osgi} and {@code repl}.
 */
@NullMarked
package org.piniontcl.gogo.console;

import org.jspecify.annotations.NullMarked;
