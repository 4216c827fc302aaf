package dev.regsmith.generator.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A name from a spec as ASCII words, from which identifiers and file names are made. {@code
 * FOO_BAR}, {@code FooBar} and {@code foo-bar} all have the words FOO and BAR.
 *
 * @param words in capitals
 */
public record Words(List<String> words) {
  public static Words of(String name) {
    String text = ascii(name);
    List<String> words = new ArrayList<>(2);
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      boolean gap = i == text.length() || !Character.isLetterOrDigit(text.charAt(i));
      if (gap || (i > start && startsWord(text, i))) {
        if (i > start) {
          words.add(text.substring(start, i).toUpperCase(Locale.ROOT));
        }
        start = gap ? i + 1 : i;
      }
    }
    return new Words(words);
  }

  private static boolean startsWord(String text, int i) {
    boolean lowerFollows = i + 1 < text.length() && Character.isLowerCase(text.charAt(i + 1));
    return Character.isUpperCase(text.charAt(i))
        && (Character.isLowerCase(text.charAt(i - 1)) || lowerFollows);
  }

  private static String ascii(String name) {
    boolean plain = !name.endsWith("-");
    for (int i = 0; plain && i < name.length(); i++) {
      plain = name.charAt(i) < 0x80 && name.charAt(i) != '+';
    }
    if (plain) {
      return name;
    }
    String spelt =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replace("ß", "ss")
            .replace("\u03BC", "u")
            .replace("\u03A9", " OHM ")
            .replace("+", " PLUS ")
            .replaceFirst("-$", " MINUS");
    StringBuilder text = new StringBuilder();
    spelt
        .codePoints()
        .forEach(
            c -> {
              if (c < 0x80) {
                text.append((char) c);
              } else {
                text.append(Character.isLetterOrDigit(c) ? String.format(" U%04X ", c) : " ");
              }
            });
    return text.toString();
  }

  /** Returns {@code FOO_BAR}. */
  public String constant() {
    return String.join("_", words);
  }

  /** Returns {@code FooBar}. An underscore stays between two digits, so that 1.8 is not 18. */
  public String pascal() {
    StringBuilder text = new StringBuilder();
    for (String word : words) {
      if (!text.isEmpty()
          && Character.isDigit(text.charAt(text.length() - 1))
          && Character.isDigit(word.charAt(0))) {
        text.append('_');
      }
      text.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return text.toString();
  }

  /** Returns {@code foobar}: two names clash when this is the same for both. */
  public String key() {
    return pascal().toLowerCase(Locale.ROOT);
  }
}
