package org.piniontcl.commands.java.osgi;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.BundleListener;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.bridge.Session;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.text.Glob;

/** The commands that list, watch, install, start and stop bundles. */
final class BundleCommands {
  /** A scheme has two letters or more, unlike a drive. */
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:");

  private final Session session;
  private final BundleContext context;
  private final Subscriptions subscriptions;

  private interface Change {
    void apply(Bundle bundle) throws BundleException;
  }

  BundleCommands(Session session, BundleContext context, Subscriptions subscriptions) {
    this.subscriptions = subscriptions;
    this.session = session;
    this.context = context;
  }

  @TclCommand("::osgi::bundles")
  Value bundles(@Default("*") String pattern) {
    return Value.list(
        Arrays.stream(context.getBundles())
            .filter(bundle -> Glob.matches(pattern, name(bundle)))
            .sorted()
            .map(BundleCommands::describe)
            .toList());
  }

  @TclCommand(value = "::osgi::watch", usage = "?pattern? command")
  String watch(@Default("*") String pattern, Value command) throws TclException {
    return subscriptions.add(
        command,
        subscriber -> {
          BundleListener listener =
              event -> {
                if (Glob.matches(pattern, name(event.getBundle()))) {
                  List<Value> news = List.of(Value.of(kind(event)), describe(event.getBundle()));
                  subscriber.tell(() -> news);
                }
              };
          context.addBundleListener(listener);
          return () -> context.removeBundleListener(listener);
        });
  }

  @TclCommand("::osgi::bundle")
  Value bundle(Value bundle) throws TclException {
    return session.handles().of(find(bundle), Bundle.class);
  }

  @TclCommand("::osgi::install")
  long install(String location) throws TclException {
    String url = SCHEME.matcher(location).lookingAt() ? location : fileUrl(location);
    return session.call(() -> context.installBundle(url)).getBundleId();
  }

  @TclCommand("::osgi::start")
  void start(Value bundle) throws TclException {
    change(bundle, Bundle::start);
  }

  @TclCommand("::osgi::stop")
  void stop(Value bundle) throws TclException {
    change(bundle, Bundle::stop);
  }

  @TclCommand("::osgi::update")
  void update(Value bundle) throws TclException {
    change(bundle, Bundle::update);
  }

  @TclCommand("::osgi::uninstall")
  void uninstall(Value bundle) throws TclException {
    change(bundle, Bundle::uninstall);
  }

  private void change(Value word, Change change) throws TclException {
    Bundle bundle = find(word);
    session.call(
        () -> {
          change.apply(bundle);
          return bundle;
        });
  }

  private String fileUrl(String name) throws TclException {
    String failure = "couldn't install \"" + name + "\"";
    try {
      return session
          .interp()
          .host()
          .workingDirectory()
          .resolve(name)
          .toRealPath()
          .toUri()
          .toString();
    } catch (IOException e) {
      throw PosixError.error(failure, e);
    } catch (InvalidPathException e) {
      throw PosixError.ENOENT.error(failure);
    }
  }

  private Bundle find(Value word) throws TclException {
    String wanted = word.toString();
    List<Bundle> found =
        Arrays.stream(context.getBundles())
            .filter(
                bundle ->
                    wanted.equals(Long.toString(bundle.getBundleId()))
                        || wanted.equals(bundle.getSymbolicName()))
            .toList();
    if (found.size() != 1) {
      String message =
          found.isEmpty()
              ? "unknown bundle \"" + wanted + "\""
              : "several bundles are named \"" + wanted + "\": give the id";
      throw new TclException(message, "OSGI", "BUNDLE", wanted);
    }
    return found.get(0);
  }

  private static Value describe(Bundle bundle) {
    Map<String, Value> facts = new LinkedHashMap<>();
    facts.put("id", Value.of(bundle.getBundleId()));
    facts.put("name", Value.of(name(bundle)));
    facts.put("version", Value.of(bundle.getVersion().toString()));
    facts.put("state", Value.of(state(bundle)));
    facts.put("location", Value.of(bundle.getLocation()));
    return Value.dict(facts);
  }

  private static String name(Bundle bundle) {
    return Objects.requireNonNullElse(bundle.getSymbolicName(), "");
  }

  /** A listener that is not synchronous hears of no other kinds. */
  private static String kind(BundleEvent event) {
    return switch (event.getType()) {
      case BundleEvent.INSTALLED -> "installed";
      case BundleEvent.RESOLVED -> "resolved";
      case BundleEvent.STARTED -> "started";
      case BundleEvent.STOPPED -> "stopped";
      case BundleEvent.UPDATED -> "updated";
      case BundleEvent.UNRESOLVED -> "unresolved";
      default -> "uninstalled";
    };
  }

  private static String state(Bundle bundle) {
    return switch (bundle.getState()) {
      case Bundle.INSTALLED -> "installed";
      case Bundle.RESOLVED -> "resolved";
      case Bundle.STARTING -> "starting";
      case Bundle.ACTIVE -> "active";
      case Bundle.STOPPING -> "stopping";
      default -> "uninstalled";
    };
  }
}
