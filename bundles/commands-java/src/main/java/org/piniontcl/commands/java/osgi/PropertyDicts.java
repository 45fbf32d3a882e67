package org.piniontcl.commands.java.osgi;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.framework.Constants;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.bridge.Session;

/** The properties of services, configurations and events, to and from dicts. */
final class PropertyDicts {
  private PropertyDicts() {}

  /** An array or a collection becomes a list. */
  static Value toDict(Session session, Map<String, ?> properties) {
    Map<String, Value> dict = new TreeMap<>();
    properties.forEach(
        (key, value) -> {
          Object several = value instanceof Object[] array ? Arrays.asList(array) : value;
          dict.put(
              key,
              several instanceof Collection<?> all
                  ? Value.list(all.stream().map(session::toTcl).toList())
                  : session.toTcl(value));
        });
    return Value.dict(dict);
  }

  static Map<String, Object> toProperties(Session session, Value dict) throws TclException {
    Map<String, Object> converted = new LinkedHashMap<>();
    for (Map.Entry<String, Value> property : dict.asDict().entrySet()) {
      // The framework ignores a ranking that is not an Integer.
      boolean isRanking = property.getKey().equalsIgnoreCase(Constants.SERVICE_RANKING);
      Object value = session.toJava(property.getValue(), isRanking ? Integer.class : Object.class);
      if (value != null) {
        converted.put(property.getKey(), value);
      }
    }
    return converted;
  }
}
