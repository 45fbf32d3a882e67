/**
 * Devices over the streams and transforms that Java code gives to the public API. It may use {@code
 * device} and {@code event}.
 */
@NullMarked
package org.piniontcl.commands.io.foreign;

import org.jspecify.annotations.NullMarked;
