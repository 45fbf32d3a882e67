package org.piniontcl.commands.io.device;

/** What the offset of a seek counts from. */
public enum Origin {
  START,
  CURRENT,
  END
}
