/**
 * Long work that an interpreter can stop, and the arithmetic of huge integers that is done so. It
 * lies here because reading a number is such work. It uses nothing else of Pinion.
 */
@NullMarked
package org.piniontcl.parser.internal;

import org.jspecify.annotations.NullMarked;
