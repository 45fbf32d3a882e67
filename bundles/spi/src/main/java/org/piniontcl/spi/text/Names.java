package org.piniontcl.spi.text;

/** The syntax of qualified names, in which two or more colons are a separator. */
public final class Names {
  private Names() {}

  public static boolean isQualified(String name) {
    return name.indexOf(':') >= 0 && name.contains("::");
  }

  /** {@code namespace tail}. */
  public static String tail(String name) {
    int separator = name.lastIndexOf("::");
    return separator < 0 ? name : name.substring(separator + 2);
  }

  /** The name of the namespace that holds the tail: {@code ::} for {@code ::a}, empty for a. */
  public static String holder(String name) {
    int end = Math.max(name.lastIndexOf("::"), 0);
    while (end > 0 && name.charAt(end - 1) == ':') {
      end--;
    }
    return end == 0 && name.startsWith("::") ? "::" : name.substring(0, end);
  }

  /** Where the element starts in a name of the form {@code array(element)}, else -1. */
  public static int openParenthesis(String name) {
    int last = name.length() - 1;
    return last > 0 && name.charAt(last) == ')' ? name.indexOf('(') : -1;
  }
}
