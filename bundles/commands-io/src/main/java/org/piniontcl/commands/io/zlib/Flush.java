package org.piniontcl.commands.io.zlib;

/** How much a compressor gives up of what it has been holding back. */
enum Flush {
  NONE,
  /** Enough to decompress all the data so far. */
  SYNC,
  /** As much, and what follows does not refer back to it. */
  FULL,
  /** All, and the end of the stream. */
  FINALIZE
}
