package org.piniontcl.osgi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Tells when every extension of every standard command set has been registered. */
final class StandardSets {
  /** Service properties that the build gives: the extension's bundle, and how many that has. */
  private static final String SET = "org.piniontcl.set";

  /** Picks the extensions that Pinion's own bundles offer. */
  static final String FILTER = "(" + SET + "=*)";

  private static final String SET_SIZE = "org.piniontcl.set.size";

  private static final List<String> NEEDED =
      List.of(
          "org.piniontcl.commands.core",
          "org.piniontcl.commands.data",
          "org.piniontcl.commands.oo",
          "org.piniontcl.commands.clock",
          "org.piniontcl.library");

  /** Waited for only where they are installed. */
  private static final Set<String> OPTIONAL =
      Set.of(
          "org.piniontcl.commands.io", "org.piniontcl.commands.java", "org.piniontcl.package.tls");

  private final BundleContext context;
  private final Map<ServiceReference<?>, Member> members = new HashMap<>();

  private record Member(String set, int setSize) {}

  StandardSets(BundleContext context) {
    this.context = context;
  }

  synchronized void add(ServiceReference<?> service) {
    if (service.getProperty(SET) instanceof String set
        && service.getProperty(SET_SIZE) instanceof Integer size) {
      members.put(service, new Member(set, size));
    }
  }

  synchronized boolean areComplete() {
    return NEEDED.stream().allMatch(this::isComplete) && missing().isEmpty();
  }

  /** The symbolic names of the sets that are waited for. */
  synchronized List<String> missing() {
    return Stream.concat(NEEDED.stream(), installed().filter(OPTIONAL::contains))
        .filter(set -> !isComplete(set))
        .toList();
  }

  /** Whether the needed sets are at least installed, and so may yet start. */
  boolean areInstalled() {
    return installed().toList().containsAll(NEEDED);
  }

  private Stream<String> installed() {
    return Arrays.stream(context.getBundles())
        .map(Bundle::getSymbolicName)
        .filter(Objects::nonNull);
  }

  synchronized void remove(ServiceReference<?> service) {
    members.remove(service);
  }

  private boolean isComplete(String set) {
    List<Member> present =
        members.values().stream().filter(member -> member.set().equals(set)).toList();
    return !present.isEmpty() && present.size() >= present.get(0).setSize();
  }
}
