/** Calendar arithmetic. It uses no other package of this bundle. */
@NullMarked
package org.piniontcl.commands.clock.calendar;

import org.jspecify.annotations.NullMarked;
