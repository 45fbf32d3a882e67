/**
 * Child processes, pipelines and the environment. Within its bundle it may use {@code channel},
 * {@code device}, {@code encoding}, {@code event} and {@code path}.
 */
@NullMarked
package org.piniontcl.commands.io.process;

import org.jspecify.annotations.NullMarked;
