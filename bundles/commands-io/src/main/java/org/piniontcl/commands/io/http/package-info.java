/**
 * What the library's {@code http} and {@code cookiejar} need of Java: looking up a name in the
 * background, and the JVM's list of public suffixes. It may use the bundles {@code api} and {@code
 * spi}.
 */
@NullMarked
package org.piniontcl.commands.io.http;

import org.jspecify.annotations.NullMarked;
