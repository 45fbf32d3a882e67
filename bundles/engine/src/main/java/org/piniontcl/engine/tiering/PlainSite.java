package org.piniontcl.engine.tiering;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.engine.call.CallSite;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.spi.binding.AnnotatedCommand;
import org.piniontcl.spi.binding.PlainCall;
import org.piniontcl.spi.command.Subcommands;

/** A call that compiled code makes straight to a plain method, and what that takes for granted. */
public final class PlainSite {
  private final CallSite site;
  private final Value name;
  private final NamespaceCommand named;

  /** The second word, if the name is that of an ensemble. */
  private final @Nullable String subcommand;

  final NamespaceCommand target;
  private final PlainCall call;
  private @Nullable Object heldIn;
  private long heldAt;

  private PlainSite(
      CallSite site,
      Value name,
      NamespaceCommand named,
      @Nullable String subcommand,
      NamespaceCommand target,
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
    NamespaceCommand named = site.last();
    if (named == null) {
      return null;
    }
    String subcommand =
        second != null && named.command() instanceof Subcommands ? second.toString() : null;
    NamespaceCommand target = targetOf(named, subcommand);
    if (target == null || !(target.command() instanceof AnnotatedCommand annotated)) {
      return null;
    }
    PlainCall call = annotated.plainCall(subcommand == null ? words : words - 1);
    // Only the ensemble can tell a method how its words were written.
    return call == null || (subcommand != null && call.takesWords())
        ? null
        : new PlainSite(site, name, named, subcommand, target, call);
  }

  private static @Nullable NamespaceCommand targetOf(
      NamespaceCommand named, @Nullable String subcommand) {
    if (named.isWatched() || named.origin().isWatched()) {
      return null;
    }
    if (subcommand == null) {
      return named.origin();
    }
    return named.command() instanceof Subcommands ensemble
            && ensemble.target(subcommand) instanceof NamespaceCommand target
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

  public boolean holdsIn(NamespaceNode namespace) {
    return (heldIn == namespace.lookupKey && heldAt == namespace.tree.commands.version)
        || verify(namespace);
  }

  private boolean verify(NamespaceNode namespace) {
    boolean holds = site.resolve(namespace, name) == named && targetOf(named, subcommand) == target;
    heldIn = holds ? namespace.lookupKey : null;
    heldAt = namespace.tree.commands.version;
    return holds;
  }

  NamespaceCommand named() {
    return named;
  }
}
