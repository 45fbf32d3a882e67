/**
 * All that an embedder or a command's author sees of Pinion.
 *
 * <p>To embed, start at {@link org.piniontcl.api.Interp}. To add commands, start at {@link
 * org.piniontcl.api.Command} or {@link org.piniontcl.api.Extension}. Those two, {@link
 * org.piniontcl.api.Callback}, {@link org.piniontcl.api.Transform} and {@link
 * org.piniontcl.api.VariableListener} are the only types here for you to implement: the others may
 * gain methods in any release.
 */
@NullMarked
package org.piniontcl.api;

import org.jspecify.annotations.NullMarked;
