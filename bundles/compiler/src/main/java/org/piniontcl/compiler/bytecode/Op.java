package org.piniontcl.compiler.bytecode;

/**
 * The instruction set. Each opcode states how many values it pops and pushes; one that takes a
 * {@link Instruction#count} pops that many more.
 *
 * <p>Every instruction that reads or writes a variable names a slot. In a procedure a slot is a
 * local; elsewhere, and for a qualified name, the engine binds it by name at first use.
 */
public enum Op {
  /** Does nothing. */
  NOP(0, 0),
  /** Pushes the constant. */
  PUSH(0, 1),
  POP(1, 0),
  DUP(1, 2),
  /** Joins the parts of a word. */
  JOIN(0, 1),
  /** Makes a list of the values. */
  LIST(0, 1),

  /** Reads the variable. */
  LOAD(0, 1),
  /** value: sets the variable. */
  STORE(1, 0),
  /** value: sets the variable, and pushes what it then holds. */
  STORE_KEEP(1, 1),
  /** amount: adds to the variable, and pushes the sum. */
  INCR(1, 1),
  /** arguments: applies an {@link Update} to the variable, and pushes the new value. */
  UPDATE(0, 1),
  /** Whether the variable is set. */
  EXISTS(0, 1),
  /** key: as LOAD, for an element of the array. */
  LOAD_ELEMENT(1, 1),
  /** key, value: as STORE_KEEP. */
  STORE_ELEMENT(2, 1),
  /** key, amount: as INCR. */
  INCR_ELEMENT(2, 1),
  /** key, arguments: as UPDATE. */
  UPDATE_ELEMENT(1, 1),
  /** key: as EXISTS. */
  EXISTS_ELEMENT(1, 1),
  /** name: links the slot to that variable, at the level in the constant. */
  UPVAR(1, 0),
  /** Links the slot to the global variable named by the constant. */
  GLOBAL(0, 0),
  /** namespace, name: links the slot to that variable of the namespace. */
  NAMESPACE_UPVAR(2, 0),
  /** name: links the slot to that namespace variable. */
  VARIABLE(1, 0),

  /** operands: applies the {@link NamedAccess}, which may read or change any variable. */
  BY_NAME(0, 1),
  /** operand: applies the {@code Operator}. */
  UNARY(1, 1),
  /** left, right: applies the {@code Operator}. */
  BINARY(2, 1),
  /** arguments: applies the {@link Primitive}. */
  APPLY(0, 1),

  JUMP(0, 0),
  /** condition: jumps if its truth is the instruction's sense. */
  BRANCH(1, 0),
  /** left, right: as BRANCH, on the comparison that the {@code Operator} makes. */
  COMPARE(2, 0),
  /** text, pattern: pushes whether the regular expression matches; the sense ignores case. */
  REGEXP(2, 1),
  /** text: jumps to its label in the {@link JumpTable}, if it has one. */
  SWITCH(1, 0),
  /** Starts each turn of a loop: a safe point. */
  LOOP(0, 0),

  /** lists: pushes a {@link ListWalk} that takes as many values a turn as the constant says. */
  WALK_START(0, 1),
  /** Advances the walk on top, or jumps if it is over. */
  WALK_NEXT(0, 0),
  /** Pushes the value that the walk on top has at a {@link ListWalk.Position}. */
  WALK_VALUE(0, 1),
  /** value: adds it to the results of the walk beneath. */
  WALK_COLLECT(1, 0),
  /** walk: pushes the list of its results. */
  WALK_RESULTS(1, 1),

  /** words: calls the command that the first names. A constant tells how they were written. */
  INVOKE(0, 1),
  /** words: as INVOKE, after expanding those that the constant marks. */
  INVOKE_EXPANDED(0, 1),
  /** Evaluates the source of a command that may no longer be inlined, and jumps past its code. */
  REEVALUATE(0, 0),

  /** outcome: pushes its result. Inside {@code catch}, outcomes stand on the stack. */
  OUTCOME_VALUE(1, 1),
  /** outcome: pushes its return options. */
  OUTCOME_OPTIONS(1, 1),
  /** outcome: pushes its completion code. */
  OUTCOME_CODE(1, 1),
  /** outcome: pushes whether the constant, an {@code OutcomePattern}, matches it. */
  OUTCOME_MATCHES(1, 1),
  /** earlier, later: pushes the later outcome; an error gets the earlier one as {@code -during}. */
  SUPERSEDE(2, 1),
  /** outcome: pushes the result of a success, and raises anything else again. */
  PASS_ON(1, 1),
  /** script: evaluates it, and pushes its result. */
  EVAL(0, 1),
  /** result: ends abruptly with the completion code in the constant. */
  RAISE(1, 0),
  /** Fails with the {@code SyntaxException} in the constant. */
  SYNTAX_ERROR(0, 0),
  /** result: ends the bytecode. */
  DONE(1, 0);

  private final int pops;
  private final int pushes;

  Op(int pops, int pushes) {
    this.pops = pops;
    this.pushes = pushes;
  }

  int stackEffect(int count) {
    return pushes - pops - count;
  }

  /** Whether {@link Instruction#index} is a variable's slot. */
  public boolean namesVariable() {
    return compareTo(LOAD) >= 0 && compareTo(VARIABLE) <= 0;
  }

  /** Whether the next instruction can follow this one. */
  public boolean fallsThrough() {
    return this != JUMP && this != RAISE && this != SYNTAX_ERROR && this != DONE;
  }
}
