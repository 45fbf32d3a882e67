package org.piniontcl.spi.host;

import java.io.Closeable;

/**
 * Marks a standard stream that the host has given up to its script, as a shell does. Closing the
 * channel then closes the stream, so that whoever is at its other end sees the end of the data.
 */
public interface OwnedStream extends Closeable {}
