/** Text matching that many command sets share. */
@NullMarked
package org.piniontcl.api.internal.text;

import org.jspecify.annotations.NullMarked;
