package org.piniontcl.regex.syntax;

/** Why a pattern cannot be compiled. */
public enum SyntaxFault {
  VERSION_QUERY("REG_BADPAT", "invalid regexp (reg version 0.8)"),
  COLLATING_ELEMENT("REG_ECOLLATE", "invalid collating element"),
  CHARACTER_CLASS("REG_ECTYPE", "invalid character class"),
  ESCAPE("REG_EESCAPE", "invalid escape \\ sequence"),
  BACK_REFERENCE("REG_ESUBREG", "invalid backreference number"),
  BRACKETS("REG_EBRACK", "brackets [] not balanced"),
  PARENTHESES("REG_EPAREN", "parentheses () not balanced"),
  BRACES("REG_EBRACE", "braces {} not balanced"),
  COUNT("REG_BADBR", "invalid repetition count(s)"),
  RANGE("REG_ERANGE", "invalid character range"),
  QUANTIFIER("REG_BADRPT", "invalid quantifier operand"),
  OPTION("REG_BADOPT", "invalid embedded option"),
  TOO_COMPLEX("REG_ETOOBIG", "regular expression is too complex");

  private final String code;
  private final String message;

  SyntaxFault(String code, String message) {
    this.code = code;
    this.message = message;
  }

  public RegexException exception() {
    return new RegexException(code, message);
  }
}
