package org.piniontcl.commands.data.string;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BigValue;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.parser.ListSyntax;
import org.piniontcl.parser.NumberSyntax;
import org.piniontcl.parser.NumberSyntax.Notation;
import org.piniontcl.spi.text.Options;

/** The classes of {@code string is}, in the order that its error lists them. */
enum StringClass {
  ALNUM,
  ALPHA,
  ASCII,
  CONTROL,
  BOOLEAN,
  DICT,
  DIGIT,
  DOUBLE,
  ENTIER,
  FALSE,
  GRAPH,
  INTEGER,
  LIST,
  LOWER,
  PRINT,
  PUNCT,
  SPACE,
  TRUE,
  UPPER,
  WIDEINTEGER,
  WORDCHAR,
  XDIGIT;

  private static final List<StringClass> ALL = List.of(values());
  private static final String[] NAMES = new String[ALL.size()];
  private static final Map<String, StringClass> BY_NAME;

  static {
    Map<String, StringClass> byName = new HashMap<>();
    for (StringClass each : ALL) {
      NAMES[byName.size()] = each.tclName();
      byName.put(each.tclName(), each);
    }
    BY_NAME = Map.copyOf(byName);
  }

  static StringClass named(Value name) throws TclException {
    StringClass exact = BY_NAME.get(name.toString());
    return exact != null ? exact : ALL.get(Options.index(name, "class", NAMES));
  }

  String tclName() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean contains(Value value, boolean strict) {
    if (Strings.isEmpty(value)) {
      return !strict || this == LIST || this == DICT;
    }
    return switch (this) {
      case BOOLEAN -> truth(value) != null;
      case TRUE -> Objects.equals(truth(value), true);
      case FALSE -> Objects.equals(truth(value), false);
      case DOUBLE -> Numbers.parse(value) != null;
      case WIDEINTEGER -> Numbers.parse(value) instanceof IntValue;
      case INTEGER, ENTIER -> isInteger(Numbers.parse(value));
      case LIST -> listLength(value) >= 0;
      case DICT -> value instanceof DictValue || listLength(value) % 2 == 0;
      default -> firstOutsider(value.toString()) < 0;
    };
  }

  /** Where a value that is not of this class goes wrong, or -1 if at no one place. */
  int failIndex(Value value) {
    String text = value.toString();
    int offset =
        switch (this) {
          case BOOLEAN, TRUE, FALSE -> 0;
          case DOUBLE -> NumberSyntax.failIndex(text, Notation.ANY);
          case INTEGER, ENTIER, WIDEINTEGER -> NumberSyntax.failIndex(text, Notation.INTEGER);
          case LIST, DICT -> ListSyntax.failIndex(text);
          default -> Math.max(0, firstOutsider(text));
        };
    return offset < 0 ? offset : text.codePointCount(0, offset);
  }

  private int firstOutsider(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (!containsCharacter(c)) {
        return i;
      }
      i += Character.charCount(c);
    }
    return -1;
  }

  private boolean containsCharacter(int c) {
    return switch (this) {
      case ALNUM -> Character.isLetterOrDigit(c);
      case ALPHA -> Character.isLetter(c);
      case ASCII -> c < 0x80;
      case CONTROL -> Unicode.isControl(c);
      case DIGIT -> Character.isDigit(c);
      case GRAPH -> Unicode.isGraphic(c);
      case LOWER -> Unicode.isLower(c);
      case PRINT -> Unicode.isPrintable(c);
      case PUNCT -> Unicode.isPunctuation(c);
      case SPACE -> Unicode.isSpace(c);
      case UPPER -> Unicode.isUpper(c);
      case WORDCHAR -> Unicode.isWordChar(c);
      case XDIGIT -> HexFormat.isHexDigit(c);
      default -> throw new IllegalStateException(this + " is not a class of characters");
    };
  }

  private static @Nullable Boolean truth(Value value) {
    String text = value.toString();
    if (text.equals("0") || text.equals("1")) {
      return text.equals("1");
    }
    return NumberSyntax.parseBoolean(text);
  }

  private static boolean isInteger(@Nullable Value number) {
    return number instanceof IntValue || number instanceof BigValue;
  }

  private static long listLength(Value value) {
    try {
      return Lists.length(value);
    } catch (TclException notList) {
      return -1;
    }
  }
}
