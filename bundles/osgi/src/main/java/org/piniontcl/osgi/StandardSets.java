package org.piniontcl.osgi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * Tells when every extension of every standard command set has been registered. It has no lambdas,
 * which a framework would link anew at each start.
 */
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

  synchronized void remove(ServiceReference<?> service) {
    members.remove(service);
  }

  synchronized boolean areComplete() {
    return incomplete(NEEDED).isEmpty() && missing().isEmpty();
  }

  /** The symbolic names of the sets that are waited for. */
  synchronized List<String> missing() {
    List<String> optional = installed();
    optional.retainAll(OPTIONAL);
    List<String> missing = incomplete(NEEDED);
    missing.addAll(incomplete(optional));
    return missing;
  }

  /** Whether the needed sets are at least installed, and so may yet start. */
  boolean areInstalled() {
    return installed().containsAll(NEEDED);
  }

  private List<String> installed() {
    List<String> names = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getSymbolicName() != null) {
        names.add(bundle.getSymbolicName());
      }
    }
    return names;
  }

  private List<String> incomplete(List<String> sets) {
    List<String> found = new ArrayList<>();
    for (String set : sets) {
      if (!isComplete(set)) {
        found.add(set);
      }
    }
    return found;
  }

  private boolean isComplete(String set) {
    int present = 0;
    for (Member member : members.values()) {
      if (member.set().equals(set) && ++present >= member.setSize()) {
        return true;
      }
    }
    return false;
  }
}
