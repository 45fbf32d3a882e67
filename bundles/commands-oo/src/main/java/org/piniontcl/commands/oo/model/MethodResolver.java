package org.piniontcl.commands.oo.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Builds the call chains of an object, or of a class's plain instances, and remembers them. */
public final class MethodResolver {
  /** Names that reach {@code unknown} are remembered too, and there is no end to those. */
  private static final int MAX_CACHED_NAMES = 4096;

  private static final int EXPORTED_ONLY = 1;
  private static final int WITHOUT_FILTERS = 2;
  private static final int VARIANTS = 4;

  private final ObjectSystem system;
  private final Linearization lineage;
  private final Map<String, @Nullable CallChain[]> chains = new HashMap<>();
  private final IdentityHashMap<Method, @Nullable CallChain[]> privateChains =
      new IdentityHashMap<>(2);
  private @Nullable Set<Definitions> order;
  private @Nullable CallChain constructors;
  private @Nullable CallChain destructors;
  private long epoch;

  MethodResolver(TclClass type, @Nullable TclObject object) {
    this.system = type.object.system;
    this.lineage = new Linearization(type, object);
  }

  void forget() {
    epoch = -1;
  }

  private void refresh() {
    if (epoch != system.epoch) {
      epoch = system.epoch;
      chains.clear();
      privateChains.clear();
      order = null;
      constructors = null;
      destructors = null;
    }
  }

  /** All the definitions that apply, in the order of a call chain. */
  Set<Definitions> order() {
    refresh();
    if (order == null) {
      order = new LinkedHashSet<>(lineage.callOrder());
    }
    return order;
  }

  public boolean includes(Definitions definitions) {
    return order().contains(definitions);
  }

  /**
   * The chain for a call.
   *
   * @param name null if the call names no method
   * @param caller the declarer of the calling method, whose private methods come first
   */
  public CallChain find(
      @Nullable String name,
      boolean exportedOnly,
      boolean withoutFilters,
      @Nullable Definitions caller) {
    refresh();
    if (name == null) {
      return build(List.of(), exportedOnly, withoutFilters);
    }
    Method secret = caller == null ? null : caller.privateMethod(name);
    if (secret != null && !includes(secret.declarer())) {
      secret = null;
    }
    @Nullable CallChain[] variants = secret == null ? chains.get(name) : privateChains.get(secret);
    int variant = (exportedOnly ? EXPORTED_ONLY : 0) | (withoutFilters ? WITHOUT_FILTERS : 0);
    CallChain chain = variants == null ? null : variants[variant];
    return chain != null ? chain : add(name, secret, variant);
  }

  private CallChain add(String name, @Nullable Method secret, int variant) {
    boolean exportedOnly = (variant & EXPORTED_ONLY) != 0;
    List<Method> methods = implementations(name, exportedOnly);
    if (secret != null) {
      methods.add(0, secret);
    }
    if (chains.size() >= MAX_CACHED_NAMES) {
      chains.clear();
    }
    @Nullable CallChain[] variants =
        secret == null
            ? chains.computeIfAbsent(name, unused -> new CallChain[VARIANTS])
            : privateChains.computeIfAbsent(secret, unused -> new CallChain[VARIANTS]);
    CallChain chain = build(methods, exportedOnly, (variant & WITHOUT_FILTERS) != 0);
    variants[variant] = chain;
    return chain;
  }

  private List<Method> implementations(String name, boolean exportedOnly) {
    List<Method> methods = new ArrayList<>();
    for (Definitions definitions : exportedOnly ? lineage.callOrder(name) : order()) {
      Method method = definitions.method(name);
      if (method != null && !method.isPrivate() && !(exportedOnly && isHiddenClassMethod(method))) {
        methods.add(method);
      }
    }
    return methods;
  }

  private boolean isHiddenClassMethod(Method method) {
    if (method.declarer().scope != Definitions.Scope.SUBCLASSES) {
      return false;
    }
    Definitions own = lineage.own();
    Method override = own == null ? null : own.entry(method.name());
    return (override != null ? override : method).visibility() != Visibility.PUBLIC;
  }

  private CallChain build(List<Method> methods, boolean exportedOnly, boolean withoutFilters) {
    boolean known = !methods.isEmpty();
    List<Method> targets = known ? methods : implementations(Method.UNKNOWN, false);
    if (targets.isEmpty()) {
      return CallChain.EMPTY;
    }
    List<CallChain.Link> links = withoutFilters ? new ArrayList<>() : filters();
    for (Method method : targets) {
      links.add(new CallChain.Link(method, null));
    }
    return new CallChain(
        known ? CallChain.Kind.METHOD : CallChain.Kind.UNKNOWN, links, exportedOnly);
  }

  /** A filter that classes repeat keeps its first place; one that the object repeats, its last. */
  private List<CallChain.Link> filters() {
    Map<String, Definitions> declarers = new LinkedHashMap<>();
    Set<String> fromClasses = new HashSet<>();
    for (Definitions declarer : lineage.filterOrder()) {
      for (String name : declarer.filters()) {
        if (declarer.scope == Definitions.Scope.OBJECT || fromClasses.add(name)) {
          declarers.put(name, Objects.requireNonNullElse(declarers.remove(name), declarer));
        }
      }
    }
    List<CallChain.Link> links = new ArrayList<>();
    for (Map.Entry<String, Definitions> filter : declarers.entrySet()) {
      for (Method method : implementations(filter.getKey(), false)) {
        links.add(new CallChain.Link(method, filter.getValue()));
      }
    }
    return links;
  }

  public CallChain constructors() {
    refresh();
    if (constructors == null) {
      constructors = special(CallChain.Kind.CONSTRUCTOR);
    }
    return constructors;
  }

  CallChain destructors() {
    refresh();
    if (destructors == null) {
      destructors = special(CallChain.Kind.DESTRUCTOR);
    }
    return destructors;
  }

  private CallChain special(CallChain.Kind kind) {
    List<CallChain.Link> links = new ArrayList<>();
    for (TclClass type : classes()) {
      Method method = kind == CallChain.Kind.CONSTRUCTOR ? type.constructor() : type.destructor();
      if (method != null) {
        links.add(new CallChain.Link(method, null));
      }
    }
    return new CallChain(kind, links, false);
  }

  /** The classes that apply, in the order of a call chain. */
  public List<TclClass> classes() {
    List<TclClass> classes = new ArrayList<>();
    for (Definitions definitions : order()) {
      TclClass type = definitions.declaringClass();
      if (type != null && definitions.scope == Definitions.Scope.INSTANCES) {
        classes.add(type);
      }
    }
    return classes;
  }

  /** The sorted names of the methods that a caller can use. */
  public Set<String> methodNames(boolean exportedOnly, @Nullable Definitions caller) {
    Set<String> names = new TreeSet<>();
    Map<String, Visibility> firstSaid = new HashMap<>();
    for (Definitions definitions : lineage.listingOrder()) {
      for (Method method : definitions.methods()) {
        boolean listed = definitions == caller;
        if (!method.isPrivate()) {
          firstSaid.putIfAbsent(method.name(), method.visibility());
          listed = !exportedOnly || firstSaid.get(method.name()) == Visibility.PUBLIC;
        }
        if (listed && method.body() != null) {
          names.add(method.name());
        }
      }
    }
    return names;
  }

  /** The sorted names of all the readable properties, or of all the writable ones. */
  public Set<String> properties(boolean writable) {
    Set<String> names = new TreeSet<>();
    for (Definitions definitions : order()) {
      names.addAll(definitions.properties(writable));
    }
    return names;
  }
}
