package org.piniontcl.commands.io.encoding;

/** A two-way map between codes of one or two bytes and characters up to U+FFFF. */
final class CodeTable {
  static final int NONE = -1;

  private final Pages characters = new Pages();
  private final Pages codes = new Pages();

  /** Maps the code to the character, and back. */
  void put(int code, int c) {
    characters.put(code, c);
    codes.put(c, code);
  }

  /** Writes the character as a code that may be read as another. */
  void putCode(int c, int code) {
    codes.put(c, code);
  }

  /** Gives a code another meaning, or {@link #NONE}. */
  void replace(int code, int c) {
    int old = character(code);
    if (old != NONE && code(old) == code) {
      codes.put(old, NONE);
    }
    characters.put(code, c);
    if (c != NONE) {
      codes.put(c, code);
    }
  }

  /** For a symbol font: the character with a symbol's code is written as that code too. */
  void passSymbolsThrough() {
    for (int code = 0; code <= 0xFF; code++) {
      if (character(code) != NONE) {
        putCode(code, code);
      }
    }
  }

  int character(int code) {
    return characters.get(code);
  }

  int code(int c) {
    return c > Character.MAX_VALUE ? NONE : codes.get(c);
  }

  /** Whether any code of two bytes starts with this one. */
  boolean isLeadByte(int b) {
    return b != 0 && characters.pages[b] != null;
  }

  /** A sparse array of 65,536 numbers. Each is stored plus one, so that a new page is empty. */
  private static final class Pages {
    private final int[][] pages = new int[256][];

    int get(int key) {
      int[] page = pages[key >> 8];
      return page == null ? NONE : page[key & 0xFF] - 1;
    }

    void put(int key, int value) {
      if (pages[key >> 8] == null) {
        pages[key >> 8] = new int[256];
      }
      pages[key >> 8][key & 0xFF] = value + 1;
    }
  }
}
