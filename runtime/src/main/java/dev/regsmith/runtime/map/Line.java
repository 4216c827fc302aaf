package dev.regsmith.runtime.map;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One line of a description: positional words, then {@code flag} and {@code key=value} words. */
final class Line {
  /**
   * No kind of line has its options among its first four words, where a name could pass for one.
   */
  private static final int FIRST_OPTION = 4;

  private final String[] words;

  Line(String line) {
    this.words = line.strip().split(" ", -1);
  }

  int size() {
    return words.length;
  }

  String text(int position) {
    String word = words[position];
    return word.indexOf('%') < 0 ? word : URLDecoder.decode(word, StandardCharsets.UTF_8);
  }

  String text(String key) {
    return words[find(key)].substring(key.length() + 1);
  }

  /** Returns the words from a position on, as the sentence that they are. */
  String rest(int position) {
    return String.join(" ", Arrays.copyOfRange(words, position, words.length));
  }

  long number(int position) {
    return Long.decode(words[position]);
  }

  long number(String key, long absent) {
    return has(key) ? Long.decode(text(key)) : absent;
  }

  boolean has(String key) {
    return find(key) >= 0;
  }

  private int find(String key) {
    for (int i = FIRST_OPTION; i < words.length; i++) {
      String word = words[i];
      if (word.startsWith(key)
          && (word.length() == key.length() || word.charAt(key.length()) == '=')) {
        return i;
      }
    }
    return -1;
  }
}
