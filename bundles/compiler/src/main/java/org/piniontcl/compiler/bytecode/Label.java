package org.piniontcl.compiler.bytecode;

/** A place in the bytecode, which may be named before it is reached. */
public final class Label {
  private int position = -1;

  public int position() {
    return position;
  }

  void place(int at) {
    position = at;
  }
}
