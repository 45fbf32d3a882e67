package org.piniontcl.compiler.bytecode;

import java.util.List;

/**
 * A compiled script, procedure body or expression. Its arrays are not to be changed.
 *
 * @param slots the variables' names; a procedure's parameters come first
 * @param inlined the inlined commands, inner ones before those that contain them
 * @param sites how many calls it makes; each has its number in {@link Instruction#index}
 */
public record Bytecode(
    String source,
    Instruction[] instructions,
    SlotNames slots,
    int stackSize,
    int sites,
    List<CommandSpan> inlined) {}
