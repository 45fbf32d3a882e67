package org.piniontcl.commands.io.path;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Takes file names apart and puts them together, without looking at any file. */
public final class FileNames {
  public static final String ZIP_ROOT = "//zipfs:/";

  private static final boolean WINDOWS = File.separatorChar == '\\';

  private FileNames() {}

  /** The name with a slash for each separator. */
  public static String slashed(String name) {
    return WINDOWS ? name.replace('\\', '/') : name;
  }

  /** The volume or root that the name starts from; empty if it is relative. */
  public static String root(String spelling) {
    String name = slashed(spelling);
    if (name.startsWith(ZIP_ROOT)) {
      return ZIP_ROOT;
    }
    if (name.length() > 2 && name.startsWith("//") && name.charAt(2) != '/') {
      int hostEnd = componentEnd(name, 2);
      return name.substring(0, WINDOWS ? componentEnd(name, hostEnd + 1) : hostEnd);
    }
    if (WINDOWS && name.startsWith(":", 1) && Character.isLetter(name.charAt(0))) {
      return name.substring(0, name.startsWith("/", 2) ? 3 : 2);
    }
    return name.startsWith("/") ? "/" : "";
  }

  public static String pathType(String name) {
    String root = root(name);
    if (root.isEmpty()) {
      return "relative";
    }
    return WINDOWS && root.length() <= 2 ? "volumerelative" : "absolute";
  }

  /** The root, if there is one, and then the components. */
  public static List<String> split(String name) {
    List<String> parts = components(name);
    String root = root(name);
    if (!root.isEmpty()) {
      parts.add(0, root);
    }
    return parts;
  }

  /** The components that follow the root. */
  public static List<String> components(String spelling) {
    String name = slashed(spelling);
    List<String> components = new ArrayList<>();
    int start = root(name).length();
    while (start < name.length()) {
      int end = componentEnd(name, start);
      if (end > start) {
        components.add(name.substring(start, end));
      }
      start = end + 1;
    }
    return components;
  }

  public static String join(String... names) {
    return join(List.of(names));
  }

  /** Joins names with single separators. One that has a root replaces those before it. */
  public static String join(List<String> names) {
    StringBuilder joined = new StringBuilder();
    for (String name : names) {
      if (isTidy(name)) {
        if (name.startsWith("/")) {
          joined.setLength(0);
        }
        joined.append(needsSeparator(joined) ? "/" : "").append(name);
        continue;
      }
      String root = root(name);
      if (!root.isEmpty()) {
        joined.replace(0, joined.length(), root);
      }
      for (String component : components(name)) {
        joined.append(needsSeparator(joined) ? "/" : "").append(component);
      }
    }
    return joined.toString();
  }

  /** The name of an entry of a directory, which is empty for the working directory. */
  public static String child(String directory, String entry) {
    return needsSeparator(directory) ? directory + "/" + entry : directory + entry;
  }

  public static String dirname(String name) {
    if (isTidy(name)) {
      int slash = name.lastIndexOf('/');
      return slash < 0 ? "." : name.substring(0, Math.max(slash, 1));
    }
    List<String> parts = split(name);
    if (parts.size() > 1) {
      return join(parts.subList(0, parts.size() - 1));
    }
    return root(name).isEmpty() ? "." : parts.get(0);
  }

  public static String tail(String name) {
    if (isTidy(name)) {
      return name.substring(name.lastIndexOf('/') + 1);
    }
    List<String> components = components(name);
    return components.isEmpty() ? "" : components.get(components.size() - 1);
  }

  /** Where the extension starts, with its dot; the name's length if it has none. */
  public static int extensionStart(String name) {
    int dot = name.lastIndexOf('.');
    return dot > slashed(name).lastIndexOf('/') ? dot : name.length();
  }

  /** Whether a normalized name is the directory or lies beneath it. */
  public static boolean isWithin(String name, String directory) {
    return name.equals(directory) || name.startsWith(child(directory, ""));
  }

  /** Whether the name is as {@link #join} would spell it, and so need not be taken apart. */
  private static boolean isTidy(String name) {
    return !WINDOWS && !name.isEmpty() && !name.endsWith("/") && !name.contains("//");
  }

  private static boolean needsSeparator(CharSequence directory) {
    int length = directory.length();
    boolean isDrive = WINDOWS && length == 2 && directory.charAt(1) == ':';
    return length > 0 && directory.charAt(length - 1) != '/' && !isDrive;
  }

  private static int componentEnd(String name, int start) {
    int slash = name.indexOf('/', start);
    return slash < 0 ? name.length() : slash;
  }
}
