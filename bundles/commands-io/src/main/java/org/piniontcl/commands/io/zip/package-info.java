/**
 * The zip format, and an archive as a file system. The JDK's own checks no member's checksum, has
 * no passwords, refuses names that other tools write, and is closed by an interrupt. It uses no
 * other package of this bundle.
 */
@NullMarked
package org.piniontcl.commands.io.zip;

import org.jspecify.annotations.NullMarked;
