package org.piniontcl.engine;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Subcommands;
import org.piniontcl.api.internal.command.AnnotatedCommand;
import org.piniontcl.api.internal.command.PlainCall;

/** A call that compiled code makes straight to a plain method, and what that takes for granted. */
public final class PlainSite {
  private final CallSite site;
  private final Value name;
  private final Entry named;

  /** The second word, if the name is that of an ensemble. */
  private final @Nullable String subcommand;

  final Entry target;
  private final PlainCall call;
  private @Nullable Object heldIn;
  private long heldAt;

  private PlainSite(
      CallSite site,
      Value name,
      Entry named,
      @Nullable String subcommand,
      Entry target,
      PlainCall call) {
    this.site = site;
    this.name = name;
    this.named = named;
    this.subcommand = subcommand;
    this.target = target;
    this.call = call;
    site.plainTarget = target;
  }

  /** The call that the site made last, if that was of a plain method. */
  static @Nullable PlainSite of(CallSite site, Value name, @Nullable Value second, int words) {
    Entry named = site.last();
    if (named == null) {
      return null;
    }
    String subcommand =
        second != null && named.command() instanceof Subcommands ? second.toString() : null;
    Entry target = targetOf(named, subcommand);
    if (target == null || !(target.command() instanceof AnnotatedCommand annotated)) {
      return null;
    }
    PlainCall call = annotated.plainCall(subcommand == null ? words : words - 1);
    // Only the ensemble can tell a method how its words were written.
    return call == null || (subcommand != null && call.takesWords())
        ? null
        : new PlainSite(site, name, named, subcommand, target, call);
  }

  private static @Nullable Entry targetOf(Entry named, @Nullable String subcommand) {
    if (named.isWatched() || named.origin().isWatched()) {
      return null;
    }
    if (subcommand == null) {
      return named.origin();
    }
    return named.command() instanceof Subcommands ensemble
            && ensemble.target(subcommand) instanceof Entry target
        ? targetOf(target, null)
        : null;
  }

  public CallSite callSite() {
    return site;
  }

  public PlainCall call() {
    return call;
  }

  /** How many of the call's words come before those that the method sees. */
  public int skipped() {
    return subcommand == null ? 0 : 1;
  }

  boolean holdsIn(NamespaceNode namespace) {
    return (heldIn == namespace.lookupKey && heldAt == namespace.interp.commands.version)
        || verify(namespace);
  }

  private boolean verify(NamespaceNode namespace) {
    boolean holds = site.resolve(namespace, name) == named && targetOf(named, subcommand) == target;
    heldIn = holds ? namespace.lookupKey : null;
    heldAt = namespace.interp.commands.version;
    return holds;
  }

  Entry named() {
    return named;
  }
}
