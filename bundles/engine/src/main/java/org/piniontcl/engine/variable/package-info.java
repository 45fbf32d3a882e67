/** Variables, their tables and their traces. It uses no other package of the engine. */
@NullMarked
package org.piniontcl.engine.variable;

import org.jspecify.annotations.NullMarked;
