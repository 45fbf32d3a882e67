package org.piniontcl.commands.clock.zone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;

/** Finds time zones by the names that scripts use. */
public final class Zones {
  private static final String DATA_DIRECTORY = "::tcl::clock::DataDir";
  private static final String MORE_DIRECTORIES = "::tcl::clock::ZoneinfoPaths";
  private static final List<String> SYSTEM_DIRECTORIES =
      List.of("/usr/share/zoneinfo", "/usr/share/lib/zoneinfo", "/usr/local/etc/zoneinfo");
  private static final Pattern NUMERIC =
      Pattern.compile("([-+])(\\d\\d)(?::?(\\d\\d)(?::?(\\d\\d))?)?");
  private static final Zone UNNAMED_UTC = Zone.Offset.unnamed(0);
  private static final int MAX_CACHED = 256;
  private static final int MAX_FILE_BYTES = 1 << 20;

  private final InterpInternals interp;
  private final Map<String, Zone> cache = new HashMap<>();
  private final Map<String, Optional<Zone>> byVariable = new HashMap<>();

  public Zones(InterpInternals interp) throws TclException {
    this.interp = interp;
    if (!interp.isSafe()) {
      interp.globalNamespace().findOrCreate("::tcl::clock");
      offer(DATA_DIRECTORY, Value.of(SYSTEM_DIRECTORIES.get(0)));
      offer(
          MORE_DIRECTORIES,
          ListValue.ofStrings(SYSTEM_DIRECTORIES.subList(1, SYSTEM_DIRECTORIES.size())));
    }
  }

  public void clear() {
    byVariable.clear();
    cache.clear();
  }

  /** The zone for {@code -timezone}; for the empty name, the current zone. */
  public Zone get(String name) throws TclException {
    if (name.isEmpty()) {
      String chosen = environment("TCL_TZ");
      Zone zone = chosen.isEmpty() ? null : chosenByEnvironment(chosen);
      return zone == null ? system() : zone;
    }
    if (name.equals(":localtime")) {
      return withoutNames(system());
    }
    Zone zone = cache.get(name);
    if (zone == null) {
      zone = load(name);
      if (cache.size() == MAX_CACHED) {
        cache.clear();
      }
      cache.put(name, zone);
    }
    return zone;
  }

  /**
   * The zone that a variable names, which may be by the path of its file; null if it is unknown.
   */
  private @Nullable Zone chosenByEnvironment(String name) {
    Optional<Zone> known = byVariable.get(name);
    if (known == null) {
      String location = name.startsWith(":") ? name.substring(1) : name;
      try {
        known = location.startsWith("/") ? zoneInFile(location) : Optional.of(get(name));
      } catch (TclException unknown) {
        known = Optional.empty();
      }
      if (byVariable.size() == MAX_CACHED) {
        byVariable.clear();
      }
      byVariable.put(name, known);
    }
    return known.orElse(null);
  }

  /** Tcl knows only the offsets of such a zone, not their names. */
  private Optional<Zone> zoneInFile(String path) {
    return Optional.ofNullable(read("/", path)).map(Zones::withoutNames);
  }

  private static Zone withoutNames(Zone zone) {
    return time -> Zone.Offset.unnamed(zone.at(time).seconds());
  }

  /** The zone that a date being scanned names. */
  public Zone mentioned(String name) throws TclException {
    Zone abbreviated = ZoneAbbreviations.find(name);
    return abbreviated != null ? abbreviated : get(name);
  }

  private Zone system() throws TclException {
    String chosen = environment("TZ");
    if (!chosen.isEmpty() && !chosen.equals(":localtime")) {
      // The C library takes a zone that it does not know for UTC.
      return Objects.requireNonNullElse(chosenByEnvironment(chosen), UNNAMED_UTC);
    }
    ZoneId id = ZoneId.systemDefault();
    // An id such as GMT+02:00 would mean the opposite to POSIX.
    return id.getId().contains(":") ? new JdkZone(id) : get(":" + id.getId());
  }

  private String environment(String name) {
    return interp.host().environment().getOrDefault(name, "");
  }

  private Zone load(String name) throws TclException {
    Matcher numeric = NUMERIC.matcher(name);
    if (numeric.matches()) {
      int seconds = 0;
      for (int i = 2; i <= 4; i++) {
        seconds =
            seconds * 60 + Integer.parseInt(Objects.requireNonNullElse(numeric.group(i), "0"));
      }
      return new Zone.Offset(name.startsWith("-") ? -seconds : seconds, name);
    }
    String location = name.startsWith(":") ? name.substring(1) : name;
    Zone zone = PosixZone.parse(name);
    zone = zone != null ? zone : locate(location);
    zone = zone != null || name.startsWith(":") ? zone : ZoneAbbreviations.find(name);
    if (zone == null) {
      throw badZone(location, "not found");
    }
    return zone;
  }

  private @Nullable Zone locate(String location) throws TclException {
    if (location.startsWith("/")
        || location.contains("..")
        || location.contains(":")
        || location.contains("\\")) {
      throw badZone(location, "not valid");
    }
    for (String directory : directories()) {
      Zone zone = read(directory, location);
      if (zone != null) {
        return zone;
      }
    }
    return ZoneId.getAvailableZoneIds().contains(location)
        ? new JdkZone(ZoneId.of(location))
        : null;
  }

  private List<String> directories() throws TclException {
    if (interp.isSafe()) {
      return SYSTEM_DIRECTORIES;
    }
    List<Value> directories = new ArrayList<>(List.of(variable(DATA_DIRECTORY)));
    directories.addAll(variable(MORE_DIRECTORIES).asList());
    return directories.stream().map(Value::toString).filter(name -> !name.isEmpty()).toList();
  }

  private @Nullable Zone read(String directory, String location) {
    try {
      Path file = interp.host().workingDirectory().resolve(directory).resolve(location);
      return Files.isRegularFile(file) && Files.size(file) < MAX_FILE_BYTES
          ? ZoneFile.parse(Files.readAllBytes(file))
          : null;
    } catch (IOException | InvalidPathException unreadable) {
      return null;
    }
  }

  private void offer(String variable, Value value) throws TclException {
    if (!interp.hasVariable(variable)) {
      interp.setVariable(variable, value);
    }
  }

  private Value variable(String name) {
    return Objects.requireNonNullElse(interp.variable(name).find(), Value.empty());
  }

  private static TclException badZone(String location, String fault) {
    String name = ":" + location;
    return new TclException("time zone \"" + name + "\" " + fault, "CLOCK", "badTimeZone", name);
  }
}
