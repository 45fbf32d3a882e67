package org.piniontcl.commands.clock.zone;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The zones that a date being scanned may name with a few letters. */
public final class ZoneAbbreviations {
  private static final String EAST_LETTERS = "zabcdefghiklm";
  private static final String WEST_LETTERS = "znopqrstuvwxy";
  private static final int UNKNOWN = Integer.MIN_VALUE;

  private ZoneAbbreviations() {}

  public static Zone.@Nullable Offset find(String abbreviation) {
    int minutes = minutesEast(abbreviation.toLowerCase(Locale.ROOT));
    return minutes == UNKNOWN ? null : Zone.Offset.unnamed(minutes * 60);
  }

  private static int minutesEast(String name) {
    return switch (name) {
      case "idlw" -> -720;
      case "nt" -> -660;
      case "ahst", "cat", "hst" -> -600;
      case "akst", "hdt", "yst" -> -540;
      case "akdt", "pst", "ydt" -> -480;
      case "mst", "pdt" -> -420;
      case "cst", "mdt" -> -360;
      case "cdt", "est" -> -300;
      case "ast", "edt" -> -240;
      case "nft", "nst" -> -210;
      case "adt" -> -180;
      case "ndt" -> -150;
      case "at" -> -120;
      case "wat" -> -60;
      case "gmt", "uct", "ut", "utc", "wet" -> 0;
      case "bst", "cet", "fwt", "met", "mewt", "swt" -> 60;
      case "cest", "eet", "fst", "mest", "sst" -> 120;
      case "bt", "eest" -> 180;
      case "it" -> 210;
      case "zp4" -> 240;
      case "zp5" -> 300;
      case "ist" -> 330;
      case "zp6" -> 360;
      case "wast" -> 420;
      case "jt" -> 450;
      case "cct", "wadt" -> 480;
      case "jst", "kst" -> 540;
      case "cast" -> 570;
      case "east", "gst", "kdt" -> 600;
      case "cadt" -> 630;
      case "eadt" -> 660;
      case "idle", "nzst", "nzt" -> 720;
      case "nzdt" -> 780;
      default -> name.length() == 1 ? military(name.charAt(0)) : UNKNOWN;
    };
  }

  private static int military(char letter) {
    if (EAST_LETTERS.indexOf(letter) >= 0) {
      return 60 * EAST_LETTERS.indexOf(letter);
    }
    return WEST_LETTERS.indexOf(letter) >= 0 ? -60 * WEST_LETTERS.indexOf(letter) : UNKNOWN;
  }
}
