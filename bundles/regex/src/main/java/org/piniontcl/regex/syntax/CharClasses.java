package org.piniontcl.regex.syntax;

import java.util.List;

/** The named classes of characters, such as {@code [:alpha:]}, and the named characters. */
public final class CharClasses {
  private static final int UPPER = 1 << Character.UPPERCASE_LETTER;
  private static final int LOWER = 1 << Character.LOWERCASE_LETTER;
  private static final int DIGIT = 1 << Character.DECIMAL_DIGIT_NUMBER;
  private static final int ALPHA =
      UPPER
          | LOWER
          | 1 << Character.TITLECASE_LETTER
          | 1 << Character.MODIFIER_LETTER
          | 1 << Character.OTHER_LETTER;
  private static final int WORD = ALPHA | DIGIT | 1 << Character.CONNECTOR_PUNCTUATION;
  private static final int PUNCT =
      1 << Character.CONNECTOR_PUNCTUATION
          | 1 << Character.DASH_PUNCTUATION
          | 1 << Character.START_PUNCTUATION
          | 1 << Character.END_PUNCTUATION
          | 1 << Character.INITIAL_QUOTE_PUNCTUATION
          | 1 << Character.FINAL_QUOTE_PUNCTUATION
          | 1 << Character.OTHER_PUNCTUATION;
  private static final int SEPARATOR =
      1 << Character.SPACE_SEPARATOR
          | 1 << Character.LINE_SEPARATOR
          | 1 << Character.PARAGRAPH_SEPARATOR;
  private static final int CONTROL = 1 << Character.CONTROL | 1 << Character.FORMAT;
  private static final int NOT_CHARACTER =
      1 << Character.UNASSIGNED | 1 << Character.PRIVATE_USE | 1 << Character.SURROGATE;
  private static final int GRAPH = ~(SEPARATOR | CONTROL | NOT_CHARACTER);

  private static final CharSet SPACE = addSpace(new CharSet.Builder()).build(false);

  /** POSIX's names for the ASCII characters in order, with synonyms; letters have none. */
  private static final String CHARACTER_NAMES =
      """
      NUL SOH STX ETX EOT ENQ ACK BEL,alert BS,backspace HT,tab LF,newline VT,vertical-tab \
      FF,form-feed CR,carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC \
      IS4,FS IS3,GS IS2,RS IS1,US space exclamation-mark quotation-mark number-sign dollar-sign \
      percent-sign ampersand apostrophe left-parenthesis right-parenthesis asterisk plus-sign \
      comma hyphen,hyphen-minus period,full-stop slash,solidus zero one two three four five six \
      seven eight nine colon semicolon less-than-sign equals-sign greater-than-sign question-mark \
      commercial-at A B C D E F G H I J K L M N O P Q R S T U V W X Y Z left-square-bracket \
      backslash,reverse-solidus right-square-bracket circumflex,circumflex-accent \
      underscore,low-line grave-accent a b c d e f g h i j k l m n o p q r s t u v w x y z \
      left-brace,left-curly-bracket vertical-line right-brace,right-curly-bracket tilde DEL\
      """;

  private CharClasses() {}

  public static boolean isWord(int codePoint) {
    return (WORD >>> Character.getType(codePoint) & 1) != 0;
  }

  static boolean isSpace(int codePoint) {
    return SPACE.contains(codePoint);
  }

  /** Adds the class that is written {@code [:name:]}. */
  static void addNamed(CharSet.Builder set, String name, boolean noCase) throws RegexException {
    switch (name) {
      case "alpha" -> set.addCategories(ALPHA);
      case "alnum" -> set.addCategories(ALPHA | DIGIT);
      // Without case, Tcl lets digits into these two as well.
      case "upper" -> set.addCategories(noCase ? ALPHA | DIGIT : UPPER);
      case "lower" -> set.addCategories(noCase ? ALPHA | DIGIT : LOWER);
      case "digit" -> set.addCategories(DIGIT);
      case "xdigit" -> set.add('0', '9').add('a', 'f').add('A', 'F');
      case "punct" -> set.addCategories(PUNCT);
      case "graph" -> set.addCategories(GRAPH);
      case "print" -> addPrintableSpace(set).addCategories(GRAPH);
      case "blank" -> set.add(' ').add('\t');
      case "space" -> addSpace(set);
      case "cntrl" -> set.addCategories(CONTROL);
      case "ascii" -> set.add(0, Alphabet.ASCII - 1);
      default -> throw SyntaxFault.CHARACTER_CLASS.exception();
    }
  }

  /** Adds the class of the escape whose letter is {@code d}, {@code s} or {@code w}. */
  static CharSet.Builder addShorthand(CharSet.Builder set, int letter) {
    return letter == 's' ? addSpace(set) : set.addCategories(letter == 'd' ? DIGIT : WORD);
  }

  private static CharSet.Builder addSpace(CharSet.Builder set) {
    return addPrintableSpace(set).add('\t', '\r');
  }

  private static CharSet.Builder addPrintableSpace(CharSet.Builder set) {
    return set.addCategories(SEPARATOR).add(0x85).add(0x180E).add(0x200B).add(0x2060).add(0xFEFF);
  }

  /** The character that is written {@code [.name.]}. */
  static int namedCharacter(String name) throws RegexException {
    String[] names = CHARACTER_NAMES.split(" ", -1);
    for (int c = 0; c < names.length; c++) {
      if (List.of(names[c].split(",", -1)).contains(name)) {
        return c;
      }
    }
    throw SyntaxFault.COLLATING_ELEMENT.exception();
  }
}
