/** A Java program that embeds Pinion. */
@NullMarked
package org.piniontcl.example.embedding;

import org.jspecify.annotations.NullMarked;
