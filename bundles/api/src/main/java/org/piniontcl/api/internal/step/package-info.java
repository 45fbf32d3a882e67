/**
 * The forms of outcomes, steps and words that the API's factories make. It uses the API and {@code
 * api.internal.value}.
 */
@NullMarked
package org.piniontcl.api.internal.step;

import org.jspecify.annotations.NullMarked;
