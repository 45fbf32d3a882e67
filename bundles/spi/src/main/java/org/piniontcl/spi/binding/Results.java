package org.piniontcl.spi.binding;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;

/** Turns what a {@link TclCommand} method returns into a step. Null is the empty result. */
final class Results {
  private Results() {}

  static Step of(@Nullable Object result) {
    return result instanceof Step step ? step : valueOf(result);
  }

  static Value valueOf(@Nullable Object result) {
    return result instanceof Value value ? value : convert(result);
  }

  private static Value convert(@Nullable Object result) {
    if (result instanceof String text) {
      return Value.of(text);
    } else if (result == null) {
      return Value.empty();
    } else if (result instanceof Boolean truth) {
      return Value.of(truth.booleanValue());
    } else if (result instanceof Double number) {
      return Value.of(number.doubleValue());
    } else if (result instanceof BigInteger integer) {
      return Value.of(integer);
    } else if (result instanceof Number integer) {
      return Value.of(integer.longValue());
    } else if (result instanceof byte[] bytes) {
      return Value.of(bytes);
    } else if (result instanceof Enum<?> constant) {
      return Value.of(Converter.nameOf(constant));
    } else if (result instanceof Map<?, ?> entries) {
      return dictOf(entries);
    }
    return listOf(((List<?>) result).toArray());
  }

  private static Value listOf(Object[] items) {
    Value[] elements = new Value[items.length];
    for (int i = 0; i < items.length; i++) {
      elements[i] = valueOf(items[i]);
    }
    return ListValue.wrap(elements);
  }

  private static Value dictOf(Map<?, ?> entries) {
    Map<String, Value> converted = new LinkedHashMap<>();
    entries.forEach((key, value) -> converted.put(key.toString(), valueOf(value)));
    return Value.dict(converted);
  }
}
