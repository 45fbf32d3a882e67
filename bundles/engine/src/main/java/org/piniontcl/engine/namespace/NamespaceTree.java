package org.piniontcl.engine.namespace;

import java.util.List;
import org.piniontcl.api.Interp;
import org.piniontcl.engine.access.InterpreterLock;
import org.piniontcl.spi.scope.Frame;

/** An interpreter's namespaces, and what they have in common. */
public final class NamespaceTree {
  /** What traces are given. */
  public final Interp interp;

  final InterpreterLock lock;
  public final CommandTables commands;
  public final NamespaceNode global;
  public final QualifiedNames qualifiedNames;
  final FrameFactory frames;

  /** Makes the frames through which a namespace's variables are used. */
  public interface FrameFactory {
    Frame frameOf(NamespaceNode namespace);
  }

  private List<NamespaceNode> lastPath = List.of();

  public NamespaceTree(
      Interp interp, InterpreterLock lock, CommandTables commands, FrameFactory frames) {
    this.interp = interp;
    this.lock = lock;
    this.commands = commands;
    this.frames = frames;
    this.global = new NamespaceNode(this, null, "");
    this.qualifiedNames = new QualifiedNames(global);
  }

  /** An equal path that is in use already, if the last one was. */
  List<NamespaceNode> share(List<NamespaceNode> path) {
    if (path.isEmpty()) {
      return List.of();
    }
    lastPath = path.equals(lastPath) ? lastPath : path;
    return lastPath;
  }
}
