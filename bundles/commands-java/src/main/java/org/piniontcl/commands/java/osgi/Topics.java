package org.piniontcl.commands.java.osgi;

import java.util.HashMap;
import java.util.Hashtable;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.osgi.framework.BundleContext;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;
import org.piniontcl.api.TclException;

/** All that needs Event Admin's package. */
final class Topics {
  private static final Pattern TOPIC = Pattern.compile("[\\w-]+(/[\\w-]+)*+");
  private static final Pattern WILDCARD = Pattern.compile("([\\w-]+/)*+\\*");

  private Topics() {}

  /** Event Admin would pass over a handler whose topic is malformed. */
  static void check(String topic, boolean mayBeWildcard) throws TclException {
    if (!TOPIC.matcher(topic).matches() && !(mayBeWildcard && WILDCARD.matcher(topic).matches())) {
      throw new TclException(
          "bad topic \"" + topic + "\": must be words with / between them", "OSGI", "TOPIC", topic);
    }
  }

  static void post(Object admin, String topic, Map<String, Object> properties) {
    ((EventAdmin) admin).postEvent(new Event(topic, properties));
  }

  /** Gives what ends the listening. An empty filter lets all events through. */
  static Runnable listen(
      BundleContext context,
      String topic,
      String filter,
      BiConsumer<String, Map<String, Object>> receiver) {
    Hashtable<String, Object> wanted = new Hashtable<>(Map.of(EventConstants.EVENT_TOPIC, topic));
    if (!filter.isEmpty()) {
      wanted.put(EventConstants.EVENT_FILTER, filter);
    }
    EventHandler handler = event -> receiver.accept(event.getTopic(), propertiesOf(event));
    return context.registerService(EventHandler.class, handler, wanted)::unregister;
  }

  private static Map<String, Object> propertiesOf(Event event) {
    Map<String, Object> properties = new HashMap<>();
    for (String name : event.getPropertyNames()) {
      properties.put(name, event.getProperty(name));
    }
    properties.remove(EventConstants.EVENT_TOPIC);
    return properties;
  }
}
