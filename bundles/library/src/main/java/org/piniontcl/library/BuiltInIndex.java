package org.piniontcl.library;

import java.util.HashMap;
import java.util.Map;

/** Which of the library's scripts defines each command that is autoloaded. */
final class BuiltInIndex {
  static final String INDEXING = "autoindex+indexparser+textfile";
  static final String PACKAGING = "pkgindex+textfile";
  static final String SAFE = "safe/children+safe/aliases";

  /** The scripts for each fully qualified name, as {@link Library#load} takes them. */
  static final Map<String, String> SCRIPTS =
      index(
          "autoindex ::auto_reset ::tcl_findLibrary",
          INDEXING + " ::auto_mkindex ::auto_mkindex_old ::auto_mkindex_parser::childhook",
          INDEXING + " ::auto_mkindex_parser::command ::auto_mkindex_parser::hook",
          "history ::history ::tcl::history ::tcl::HistAdd ::tcl::HistChange ::tcl::HistClear",
          "history ::tcl::HistEvent ::tcl::HistInfo ::tcl::HistKeep ::tcl::HistNextID",
          "history ::tcl::HistRedo",
          "parray ::parray",
          PACKAGING + " ::pkg::create ::pkg_mkIndex ::tclPkgSetup ::tcl::Pkg::CompareExtension",
          "tclindex ::tcl::Pkg::source",
          SAFE + " ::safe::interpAddToAccessPath ::safe::interpConfigure ::safe::interpCreate",
          SAFE + " ::safe::interpDelete ::safe::interpFindInAccessPath ::safe::interpInit",
          SAFE + " ::safe::setLogCmd ::safe::setSyncMode",
          "tm ::tcl::tm::add ::tcl::tm::list ::tcl::tm::path ::tcl::tm::remove ::tcl::tm::roots",
          "words ::tcl_endOfWord ::tcl_startOfNextWord ::tcl_startOfPreviousWord",
          "words ::tcl_wordBreakAfter ::tcl_wordBreakBefore");

  private BuiltInIndex() {}

  private static Map<String, String> index(String... lines) {
    Map<String, String> scripts = new HashMap<>();
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      for (int i = 1; i < words.length; i++) {
        scripts.put(words[i], words[0]);
      }
    }
    return Map.copyOf(scripts);
  }
}
