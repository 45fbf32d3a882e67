package org.piniontcl.parser;

/** The kinds of lexeme in an expression. Binary operators are told apart only by precedence. */
enum Lexeme {
  /** A number or a boolean word. */
  CONSTANT,
  /** The first character of a variable, a script in brackets, or a quoted or braced string. */
  SUBSTITUTION,
  /** A function's name, which an open parenthesis follows. */
  FUNCTION,
  OPEN_PAREN,
  CLOSE_PAREN,
  COMMA,
  COLON,
  END,
  // The operators, from the loosest binding to the tightest.
  QUESTION,
  OR,
  AND,
  BIT_OR,
  BIT_XOR,
  BIT_AND,
  EQUALITY,
  ORDER,
  SHIFT,
  /** Plus or minus, which is unary where an operand is due. */
  ADDITIVE,
  MULTIPLICATIVE,
  POWER,
  UNARY;

  boolean isBinary() {
    return compareTo(QUESTION) >= 0 && this != UNARY;
  }

  /** Tells whether this operator takes the operand between itself and the one that follows. */
  boolean bindsBefore(Lexeme following) {
    return this == following ? this != POWER && this != QUESTION : compareTo(following) > 0;
  }
}
