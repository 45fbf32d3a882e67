package org.piniontcl.commands.io.path;

import java.io.IOException;

/**
 * The system encoding, as file names and the arguments of programs have it: a {@linkplain
 * InterpInternals#service service}. A byte that it cannot read stands in the text as the lone
 * surrogate U+DC00 plus that byte, so that every name can be given back.
 */
public interface NameEncoding {
  boolean isUtf8();

  /** Throws if the encoding lacks one of the characters. */
  byte[] encode(String text) throws IOException;

  String decode(byte[] bytes);
}
