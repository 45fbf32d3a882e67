package org.piniontcl.commands.clock.zone;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.Locale;
import java.util.TimeZone;

/** A zone from the JDK's database, for a system that has no zone files. */
record JdkZone(ZoneId id) implements Zone {
  /** The JDK's rules do not reach as far as {@code clock} does. */
  private static final long REACH = 1L << 54;

  @Override
  public Offset at(long time) {
    Instant instant = Instant.ofEpochSecond(Math.max(-REACH, Math.min(time, REACH)));
    ZoneRules rules = id.getRules();
    int seconds = rules.getOffset(instant).getTotalSeconds();
    TimeZone today = TimeZone.getTimeZone(id);
    String name = today.getDisplayName(rules.isDaylightSavings(instant), TimeZone.SHORT, Locale.US);
    // The names are today's, and do not fit a zone that has moved since.
    boolean fits =
        rules.getStandardOffset(instant).getTotalSeconds() * 1000 == today.getRawOffset()
            && name.chars().allMatch(Character::isLetter);
    return fits ? new Offset(seconds, name) : Offset.unnamed(seconds);
  }
}
