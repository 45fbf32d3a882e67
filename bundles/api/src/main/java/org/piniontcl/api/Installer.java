package org.piniontcl.api;

/** Takes what an {@link Extension} adds to one interpreter, and removes it when that one leaves. */
public interface Installer {
  Interp interp();

  /** Offers a command. The name is relative to the global namespace. */
  void command(String name, Command command);

  /** Offers a command for each {@link TclCommand} method of the object. */
  void commands(Object annotated);

  /** Offers a package, whose contents are installed when a script first requires it. */
  void providePackage(String name, String version, Extension contents);

  /** Runs the action when the extension leaves or the interpreter closes, whichever is first. */
  void onRemove(Runnable action);
}
