package dev.regsmith.generator.grammar;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The keys that one kind of map may have.
 *
 * @param name what such a map is, for messages: {@code field}
 */
public record Section(String name, Map<String, Key> keys) {
  static Section of(String name, Key... keys) {
    return new Section(name, Map.of()).with(name, keys);
  }

  /** Returns a section with some more keys. */
  Section with(String newName, Key... more) {
    Map<String, Key> all = new LinkedHashMap<>();
    for (Key key : more) {
      all.put(key.name(), key);
    }
    all.putAll(keys);
    return new Section(newName, Collections.unmodifiableMap(all));
  }
}
