/**
 * Offers the packages {@code Thread} and {@code Ttrace}. Outside its bundle it may use only the
 * public API.
 */
@NullMarked
package org.piniontcl.thread;

import org.jspecify.annotations.NullMarked;
