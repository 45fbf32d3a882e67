package org.piniontcl.commands.core.variable;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.scope.Elements;

/** A walk over an array's keys. Adding or removing an element ends it. */
final class ArraySearch {
  private final Elements array;
  private final Iterator<String> keys;
  private final int id;

  /** An array's searches, oldest first. */
  private record Active(List<ArraySearch> searches) {}

  private ArraySearch(Elements array, int id) {
    this.array = array;
    this.keys = array.search();
    this.id = id;
  }

  static ArraySearch start(Elements array) {
    List<ArraySearch> searches = active(array);
    int id = searches.isEmpty() ? 1 : searches.get(searches.size() - 1).id + 1;
    ArraySearch search = new ArraySearch(array, id);
    searches.add(search);
    array.setSearches(new Active(searches));
    return search;
  }

  /** The search that {@link #handle} named. */
  static ArraySearch find(Elements array, String arrayName, String handle) throws TclException {
    for (ArraySearch search : active(array)) {
      if (search.handle(arrayName).equals(handle)) {
        return search;
      }
    }
    throw new TclException(whyNotFound(arrayName, handle), "TCL", "LOOKUP", "ARRAYSEARCH", handle);
  }

  private static String whyNotFound(String arrayName, String handle) {
    Matcher prefix = Pattern.compile("s-[0-9]+-").matcher(handle);
    if (!prefix.lookingAt()) {
      return "illegal search identifier \"" + handle + "\"";
    }
    return handle.substring(prefix.end()).equals(arrayName)
        ? "couldn't find search \"" + handle + "\""
        : "search identifier \"" + handle + "\" isn't for variable \"" + arrayName + "\"";
  }

  private static List<ArraySearch> active(Elements array) {
    return array.searches() instanceof Active active ? active.searches() : new ArrayList<>();
  }

  String handle(String arrayName) {
    return "s-" + id + "-" + arrayName;
  }

  boolean isActive() {
    return active(array).contains(this);
  }

  boolean hasNext() {
    return keys.hasNext();
  }

  String next() {
    return keys.next();
  }

  void end() {
    List<ArraySearch> searches = active(array);
    searches.remove(this);
    if (searches.isEmpty()) {
      array.setSearches(null);
    }
  }
}
