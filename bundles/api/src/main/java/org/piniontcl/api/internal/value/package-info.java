/**
 * The kinds of value, and the operations on them that every tier of execution shares. It uses the
 * API and the parser.
 *
 * <p>A value never changes for whoever holds it, and any thread may use it. Caches are filled
 * without locks, so they hold only objects whose contents are reached through final fields.
 */
@NullMarked
package org.piniontcl.api.internal.value;

import org.jspecify.annotations.NullMarked;
