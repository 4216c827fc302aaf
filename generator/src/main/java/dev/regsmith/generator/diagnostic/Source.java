package dev.regsmith.generator.diagnostic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of one input file, and the name under which messages show it. */
public final class Source {
  private final String name;
  private final String text;
  private int @Nullable [] lineStarts;

  public Source(String name, String text) {
    this.name = name;
    this.text = text;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Returns the place that starts at an offset into the text. */
  public Location at(int offset, int length) {
    return new Location(this, offset, length, null);
  }

  /** Returns the number of the line that holds an offset, from 1. */
  int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int lineStart(int offset) {
    return lineStarts()[line(offset) - 1];
  }

  int lineEnd(int offset) {
    int line = line(offset);
    return line < lineStarts().length ? lineStarts()[line] - 1 : text.length();
  }

  private synchronized int[] lineStarts() {
    if (lineStarts == null) {
      lineStarts =
          IntStream.rangeClosed(0, text.length())
              .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
              .toArray();
    }
    return lineStarts;
  }

  @Override
  public String toString() {
    return name;
  }
}
