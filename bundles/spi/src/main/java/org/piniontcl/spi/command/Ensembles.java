package org.piniontcl.spi.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;

/**
 * The ensembles that lead to the subcommands of extensions. Each comes with its first subcommand
 * and goes with its last, whichever extensions those are from. What a script did to the name, by
 * {@code proc} or {@code rename}, is never undone.
 */
public final class Ensembles {
  private static final String STANDARD_HOME = "::tcl::";

  private final InterpInternals interp;
  private final Map<List<String>, Ensemble> byPath = new HashMap<>();

  private Ensembles(InterpInternals interp) {
    this.interp = interp;
  }

  /**
   * The full name of the command behind a path: {@code ::tcl::string::length} for the standard
   * {@code string length}, but {@code ::a::b} for any other {@code a b}, or a standard {@code ::a
   * b}. A path of one word is that command itself.
   */
  public static String implementationName(List<String> path, boolean standard) {
    String first = path.get(0);
    if (standard && path.size() > 1 && !Names.isQualified(first)) {
      return STANDARD_HOME + String.join("::", path);
    }
    return absolute(String.join("::", path));
  }

  /** Maps the last word of the path to a command, and makes the ensembles that are missing. */
  public static void addSubcommand(
      InterpInternals interp, List<String> path, String implementationName) {
    of(interp).add(path, implementationName, false);
  }

  /** Like {@link #addSubcommand}, but an ensemble takes the place of any other command. */
  public static void forceSubcommand(
      InterpInternals interp, List<String> path, String implementationName) {
    of(interp).add(path, implementationName, true);
  }

  /** Undoes {@link #addSubcommand}, but leaves the implementing command to the caller. */
  public static void removeSubcommand(InterpInternals interp, List<String> path) {
    of(interp).remove(path);
  }

  private static Ensembles of(InterpInternals interp) {
    Ensembles known = interp.service(Ensembles.class);
    if (known == null) {
      known = new Ensembles(interp);
      interp.provide(Ensembles.class, known);
    }
    return known;
  }

  private void add(List<String> path, String implementation, boolean force) {
    List<String> parent = parentOf(path);
    Ensemble ensemble = byPath.get(parent);
    if (ensemble == null || (force && ensemble.entry() == null)) {
      ensemble = create(parent, homeOf(parent, implementation), force);
      byPath.put(parent, ensemble);
    }
    ensemble.mapSubcommand(last(path), implementation);
  }

  private Ensemble create(List<String> path, String home, boolean force) {
    Ensemble ensemble = new Ensemble(interp, namespace(home));
    String name = path.size() == 1 ? absolute(path.get(0)) : home;
    Namespace holder = namespace(Names.holder(name));
    if (force || holder.command(Names.tail(name)) == null) {
      CommandEntry entry = ensemble.install(holder, Names.tail(name));
      if (home.startsWith(STANDARD_HOME)) {
        entry.markStandard();
      }
    }
    if (path.size() > 1) {
      add(path, name, force);
    }
    return ensemble;
  }

  private void remove(List<String> path) {
    List<String> parent = parentOf(path);
    Ensemble ensemble = byPath.get(parent);
    if (ensemble == null) {
      return;
    }
    ensemble.mapSubcommand(last(path), null);
    if (!ensemble.hasMap()) {
      CommandEntry entry = ensemble.entry();
      if (entry != null && entry.isHidden()) {
        // It stays for the next subcommand, since a new one would not be hidden.
        return;
      }
      byPath.remove(parent);
      if (entry != null) {
        entry.delete();
      }
      if (parent.size() > 1) {
        remove(parent);
      }
    }
  }

  /** An ensemble's namespace is that of its commands, unless one is borrowed from elsewhere. */
  private static String homeOf(List<String> ensemblePath, String implementation) {
    String holder = Names.holder(implementation);
    return Names.tail(holder).equals(Names.tail(last(ensemblePath)))
        ? holder
        : STANDARD_HOME + String.join("::", ensemblePath);
  }

  private Namespace namespace(String name) {
    try {
      return interp.globalNamespace().findOrCreate(name);
    } catch (TclException refused) {
      throw new IllegalArgumentException(refused.getMessage(), refused);
    }
  }

  /** The path of the ensemble, spelt one way whether or not it starts with {@code ::}. */
  private static List<String> parentOf(List<String> path) {
    List<String> parent = new ArrayList<>(path.subList(0, path.size() - 1));
    if (parent.get(0).startsWith("::")) {
      parent.set(0, parent.get(0).substring(2));
    }
    return parent;
  }

  private static String last(List<String> path) {
    return path.get(path.size() - 1);
  }

  private static String absolute(String name) {
    return name.startsWith("::") ? name : "::" + name;
  }
}
