/**
 * How the static factories of the API find an engine, and what the other internal packages share.
 * It uses only the API.
 */
@NullMarked
package org.piniontcl.api.internal;

import org.jspecify.annotations.NullMarked;
