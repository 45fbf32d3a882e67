package org.piniontcl.osgi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.ServiceReference;

/** Tells when every extension of every standard command set has been registered. */
final class StandardSets {
  /** Service properties that the build gives: the extension's bundle, and how many that has. */
  private static final String SET = "org.piniontcl.set";

  private static final String SET_SIZE = "org.piniontcl.set.size";

  private static final List<String> NEEDED =
      List.of(
          "org.piniontcl.commands.core",
          "org.piniontcl.commands.data",
          "org.piniontcl.commands.oo",
          "org.piniontcl.commands.io",
          "org.piniontcl.commands.clock",
          "org.piniontcl.library");

  private final Map<ServiceReference<?>, Member> members = new HashMap<>();

  private record Member(String set, int setSize) {}

  /** Notes a service, and tells whether the sets are complete. */
  synchronized boolean add(ServiceReference<?> service) {
    if (service.getProperty(SET) instanceof String set
        && service.getProperty(SET_SIZE) instanceof Integer size) {
      members.put(service, new Member(set, size));
    }
    return NEEDED.stream().allMatch(this::isComplete);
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
