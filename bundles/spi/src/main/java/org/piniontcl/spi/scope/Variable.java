package org.piniontcl.spi.scope;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/**
 * A variable's name in a frame or namespace. It need not exist: each method looks it up anew,
 * follows links, runs traces unless it says otherwise, and throws Tcl's own errors.
 */
public interface Variable {
  Value get() throws TclException;

  /** The value, or null wherever {@link #get} would throw. */
  @Nullable Value find();

  /** The value as it stands, with no traces run and no array default. */
  @Nullable Value peek();

  /** Sets it, and gives the value that it has after write traces. */
  Value set(Value value) throws TclException;

  /** {@code incr}. */
  Value increment(Value amount) throws TclException;

  /** {@code append}, with one value. */
  Value append(Value text) throws TclException;

  /** {@code lappend}. */
  Value appendElements(List<Value> elements) throws TclException;

  /** Unsets it, and tells whether it existed; with {@code complain}, not existing is an error. */
  boolean unset(boolean complain) throws TclException;

  /** {@code info exists}. */
  boolean exists();

  /** Whether it is set or a link, with no traces run. */
  boolean isDefined();

  /** {@code const}. */
  void defineConstant(Value value) throws TclException;

  /** Gives it a value that scripts cannot change, whether or not it is a constant already. */
  void setReadOnly(Value value) throws TclException;

  boolean isConstant();

  /** Whether the name itself is a link. */
  boolean isLink();

  /** Makes this name a link to the other variable, as {@code upvar} does. */
  void linkTo(Variable other) throws TclException;

  /**
   * {@code variable name ?value?}: makes a namespace variable known even while it is unset, and in
   * a procedure links the name's tail to it.
   */
  void declare(@Nullable Value initial) throws TclException;

  /** The full name of the namespace variable or element that it leads to, if there is one. */
  @Nullable String qualifiedName();

  /** An element of this array. */
  Variable element(String key);

  /** Runs {@code array} traces, and gives the array, or null if this is not one. */
  @Nullable Elements array() throws TclException;

  /**
   * Runs no traces, and gives the array, making an empty one if the variable is unset.
   *
   * @param action for the error: {@code can't ACTION "name": variable isn't array}
   */
  Elements makeArray(String action) throws TclException;

  /** Adds a trace that runs before the earlier ones. Unsetting the variable removes its traces. */
  void addTrace(VariableTrace trace) throws TclException;

  void removeTrace(VariableTrace trace);

  /** The traces, newest first. */
  List<VariableTrace> traces();
}
