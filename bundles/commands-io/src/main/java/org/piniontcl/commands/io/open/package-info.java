/**
 * Opens files and pipes, each as the kind of device that suits it. It may use {@code device},
 * {@code event}, {@code path} and {@code posix}.
 */
@NullMarked
package org.piniontcl.commands.io.open;

import org.jspecify.annotations.NullMarked;
