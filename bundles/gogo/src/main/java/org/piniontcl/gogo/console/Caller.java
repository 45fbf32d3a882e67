package org.piniontcl.gogo.console;

import java.security.AccessController;
import java.security.Principal;
import java.util.Collection;
import java.util.stream.Stream;
import javax.security.auth.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Who is running the command, by Karaf's login. The session's variables tell too, but its user can
 * set those.
 *
 * @param subject null in a shell that has no login
 */
public record Caller(@Nullable Subject subject) {
  private static final String PRINCIPALS = "org.apache.karaf.jaas.boot.principal.";

  public static Caller current() {
    return new Caller(currentSubject());
  }

  public String name() {
    return named("UserPrincipal").findFirst().orElse(System.getProperty("user.name", "?"));
  }

  public boolean hasAnyRole(Collection<String> roles) {
    return named("RolePrincipal").anyMatch(roles::contains);
  }

  private Stream<String> named(String kind) {
    return subject == null
        ? Stream.empty()
        : subject.getPrincipals().stream()
            .filter(principal -> isA(principal.getClass(), PRINCIPALS + kind))
            .map(Principal::getName);
  }

  private static boolean isA(@Nullable Class<?> type, String name) {
    return type != null && (type.getName().equals(name) || isA(type.getSuperclass(), name));
  }

  /** Java 17 has only the old way, which throws from Java 23 on. */
  @SuppressWarnings("removal")
  private static @Nullable Subject currentSubject() {
    try {
      return (Subject) Subject.class.getMethod("current").invoke(null);
    } catch (ReflectiveOperationException before18) {
      return Subject.getSubject(AccessController.getContext());
    }
  }
}
