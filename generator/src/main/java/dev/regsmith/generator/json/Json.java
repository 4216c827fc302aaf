package dev.regsmith.generator.json;

import dev.regsmith.generator.number.Numbers;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, numbers, booleans and null as JSON, the same on every platform. */
public final class Json {
  private final StringBuilder out = new StringBuilder();

  private Json() {}

  /**
   * Returns a value as indented JSON in ASCII. It is safe within an HTML script element, because
   * {@code <} is escaped. A number that is not finite, and an empty {@code Optional}, become null.
   */
  public static String write(@Nullable Object value) {
    Json json = new Json();
    json.value(value, "\n");
    return json.out.append('\n').toString();
  }

  /** Returns the same JSON on one line, without a line break at its end. */
  public static String line(@Nullable Object value) {
    return write(value).replaceAll("\n *", "");
  }

  /** Returns a map, in order, of alternating keys and values. */
  public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
    }
    return map;
  }

  /**
   * Returns what an optional holds, or null if it is empty or not finite; any other value as it is.
   */
  public static @Nullable Object present(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return present(optional.orElse(null));
    } else if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    } else if (value instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    } else if (value instanceof OptionalDouble number) {
      return present(number.orElse(Double.NaN));
    }
    return value instanceof Double number && !Double.isFinite(number) ? null : value;
  }

  private void value(@Nullable Object given, String margin) {
    Object value = present(given);
    if (value instanceof Annotated annotated) {
      value(annotated.value(), margin);
    } else if (value instanceof Map<?, ?> map) {
      items('{', map.entrySet(), '}', margin);
    } else if (value instanceof Collection<?> list) {
      items('[', list, ']', margin);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      string(String.valueOf(entry.getKey()));
      out.append(": ");
      value(entry.getValue(), margin);
    } else if (value instanceof Double number) {
      out.append(Numbers.shortest(number).toPlainString());
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      out.append(value);
    } else {
      string(value.toString());
    }
  }

  private void items(char open, Collection<?> items, char close, String margin) {
    out.append(open);
    String separator = "";
    for (Object item : items) {
      out.append(separator).append(margin).append("  ");
      value(item, margin + "  ");
      separator = ",";
    }
    out.append(items.isEmpty() ? "" : margin).append(close);
  }

  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\' || c == '\n') {
        out.append('\\').append(c == '\n' ? 'n' : c);
      } else if (c < ' ' || c > '~' || c == '<') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
