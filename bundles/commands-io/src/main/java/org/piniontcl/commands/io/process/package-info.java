/**
 * Child processes, pipelines and the environment. Within its bundle it may use {@code channel},
 * {@code device}, {@code encoding}, {@code event}, {@code open}, {@code path} and {@code posix}.
 */
@NullMarked
package org.piniontcl.commands.io.process;

import org.jspecify.annotations.NullMarked;
