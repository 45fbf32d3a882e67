package org.piniontcl.commands.core.interp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.InterpPaths;
import org.piniontcl.spi.text.HashOrder;

/** An interpreter's place in its family: its parent, its children and the aliases between them. */
final class Node implements InterpPaths {
  /** Cancelling and deleting recurse through the generations, and must not fail. */
  private static final int MAX_GENERATIONS = 64;

  final InterpInternals interp;
  final Aliases aliases = new Aliases(this);
  final Limits limits = new Limits(this);

  private final Map<String, Node> children = new LinkedHashMap<>();
  private @Nullable Node parent;
  private @Nullable CommandToken command;
  private String name = "";
  private boolean deleted;

  /** How many calls from its relatives are under way. */
  private int visits;

  private Node(InterpInternals interp) {
    this.interp = interp;
  }

  static Node of(InterpInternals interp) {
    Node node = interp.service(Node.class);
    if (node == null) {
      node = new Node(interp);
      interp.provide(Node.class, node);
      interp.provide(InterpPaths.class, node);
    }
    return node;
  }

  static TclException error(String message, String problem) {
    return new TclException(message, "TCL", "OPERATION", "INTERP", problem);
  }

  @Override
  public InterpInternals find(Value path) throws TclException {
    return descendant(path).interp;
  }

  Node descendant(Value path) throws TclException {
    Node node = this;
    for (Value step : path.asList()) {
      node = node.children.get(step.toString());
      if (node == null) {
        throw new TclException(
            "could not find interpreter \"" + path + "\"",
            "TCL",
            "LOOKUP",
            "INTERP",
            path.toString());
      }
    }
    return node;
  }

  /** The path that leads here from an ancestor, or null if the other is none. */
  @Nullable Value pathFrom(Node ancestor) {
    List<String> path = new ArrayList<>();
    for (Node node = this; node != null; node = node.parent) {
      if (node == ancestor) {
        return ListValue.ofStrings(path);
      }
      path.add(0, node.name);
    }
    return null;
  }

  List<String> childNames() {
    return HashOrder.of(children.keySet());
  }

  /** The first name like {@code interp0} that neither a command nor a child has. */
  String freeName() {
    for (int i = 0; ; i++) {
      String candidate = "interp" + i;
      if (interp.findCommand(candidate).isEmpty() && !children.containsKey(candidate)) {
        return candidate;
      }
    }
  }

  void createChild(String childName, boolean safe) throws TclException {
    if (children.containsKey(childName)) {
      throw new TclException(
          "interpreter named \"" + childName + "\" already exists, cannot create");
    }
    if (generation() == MAX_GENERATIONS) {
      throw new TclException("too many nested interpreters", "TCL", "LIMIT", "STACK");
    }
    Node child = of(interp.createChild(safe || interp.isSafe()));
    child.parent = this;
    child.name = childName;
    if (interp.host().environment().containsKey("TCL_INTERP_DEBUG_FRAME")) {
      child.interp.introspection().startDebuggingFrames();
    }
    child.interp.setVariable("tcl_interactive", Value.of(false));
    child.limits.inherit(limits);
    children.put(childName, child);
    child.command = interp.createCommand(childName, new ChildCommand(this, child), child::delete);
  }

  private int generation() {
    return parent == null ? 0 : parent.generation() + 1;
  }

  boolean isDeleted() {
    return deleted || interp.isClosed();
  }

  void delete() {
    if (!deleted) {
      dissolve();
      interp.close();
    }
  }

  /** Cuts every tie to other interpreters, and deletes the children. */
  void dissolve() {
    if (deleted) {
      return;
    }
    deleted = true;
    if (parent != null) {
      parent.children.remove(name, this);
    }
    List.copyOf(children.values()).forEach(Node::delete);
    if (command != null) {
      command.delete();
    }
    aliases.deleteAll();
    limits.clear();
    interp.provide(Node.class, null);
    interp.provide(InterpPaths.class, null);
  }

  /** Runs a script for a relative. In an idle interpreter, {@code return} just ends it. */
  Outcome evaluate(Step step) {
    boolean idle = visits == 0 && parent != null;
    Outcome outcome = visit(step);
    if (idle && outcome.code() == Outcome.RETURN) {
      outcome = ((Completion) outcome).leaveLevel();
    }
    return handOver(outcome);
  }

  /** Calls a command for a relative. */
  Outcome call(Step step) {
    return handOver(visit(step));
  }

  private Outcome visit(Step step) {
    visits++;
    try {
      return interp.run(step);
    } finally {
      visits--;
    }
  }

  /** An error ends here, as if caught, and its stack goes on in the caller. */
  private Outcome handOver(Outcome outcome) {
    if (outcome.code() == Outcome.ERROR && outcome instanceof Completion error) {
      if (!isDeleted()) {
        interp.caught(error);
      }
      error.appendErrorInfo("");
      error.expectCommand();
    }
    return outcome;
  }
}
