/** What the engine and the built-in command sets share. It may change in any release. */
@NullMarked
package org.piniontcl.api.internal;

import org.jspecify.annotations.NullMarked;
