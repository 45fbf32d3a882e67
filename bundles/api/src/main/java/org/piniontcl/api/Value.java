package org.piniontcl.api;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.internal.value.BytesValue;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.api.internal.value.StringValue;

/**
 * A Tcl value: a string, which remembers the number, list, dictionary or bytecode it was last read
 * as. It never changes, needs no releasing, and may be shared between interpreters and threads. Two
 * values are equal when their strings are.
 *
 * <p>The {@code as} methods throw the error that Tcl's own commands give for such a value.
 */
public abstract class Value extends Outcome {
  /** For Pinion's own subclasses: an interpreter runs no others. */
  protected Value() {}

  public static Value empty() {
    return StringValue.EMPTY;
  }

  public static Value of(String text) {
    return new StringValue(Objects.requireNonNull(text, "text"));
  }

  public static Value of(long integer) {
    return IntValue.valueOf(integer);
  }

  public static Value of(double number) {
    return new DoubleValue(number);
  }

  /** 1 or 0. */
  public static Value of(boolean truth) {
    return truth ? IntValue.ONE : IntValue.ZERO;
  }

  public static Value of(BigInteger integer) {
    return Numbers.valueOf(integer);
  }

  /** A string with one character for each byte. The array is copied. */
  public static Value of(byte[] bytes) {
    return BytesValue.wrap(bytes.clone());
  }

  public static Value list(Value... elements) {
    return ListValue.wrap(elements.clone());
  }

  public static Value list(Collection<? extends Value> elements) {
    return ListValue.wrap(elements.toArray(new Value[0]));
  }

  /** A dictionary in the map's order. */
  public static Value dict(Map<String, ? extends Value> entries) {
    return DictValue.copyOf(entries);
  }

  /** Joins the parts as {@code concat} and {@code eval} do. */
  public static Value concat(List<Value> parts) {
    return Lists.concat(parts);
  }

  public final int asInt() throws TclException {
    return Numbers.toInt(this);
  }

  public final long asLong() throws TclException {
    return Numbers.toLong(this);
  }

  public final BigInteger asBigInteger() throws TclException {
    return Numbers.toBigInteger(this);
  }

  public final double asDouble() throws TclException {
    return Numbers.toDouble(this);
  }

  public final boolean asBoolean() throws TclException {
    return Numbers.toBoolean(this);
  }

  /** A new array with one byte for each character; a character above U+00FF is an error. */
  public final byte[] asBytes() throws TclException {
    return BytesValue.from(this).toArray();
  }

  /** The elements, in a list that cannot be changed. */
  public final List<Value> asList() throws TclException {
    return ListValue.from(this).elements();
  }

  /** The entries in their order, in a map that cannot be changed. */
  public final Map<String, Value> asDict() throws TclException {
    return DictValue.from(this).entries();
  }

  /**
   * The value as what it was made as, for a store that keeps types, such as SQL: a {@code Long}, a
   * {@code Double}, a new {@code byte[]} for binary data, or else its {@code String}. Equal values
   * may differ in this, but each result stands for exactly the value's string.
   *
   * @since 1.1
   */
  public final Object asObject() {
    if (this instanceof BytesValue bytes && bytes.isBinary()) {
      return bytes.toArray();
    }
    Number number = Numbers.held(this);
    return number != null ? number : toString();
  }

  @Override
  public final int code() {
    return OK;
  }

  @Override
  public final Value value() {
    return this;
  }

  /** The string that this value is. */
  @Override
  public abstract String toString();

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Value && toString().equals(other.toString()));
  }

  @Override
  public final int hashCode() {
    return toString().hashCode();
  }
}
