package dev.regsmith.runtime.map;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A set of numbers, written as {@code 0..1,6..15}. */
public final class Ranges {
  private final long[] bounds;

  private Ranges(long[] bounds) {
    this.bounds = bounds;
  }

  /** Reads ascending ranges and single numbers, separated by commas. */
  public static Ranges parse(String text) {
    String[] items = text.isEmpty() ? new String[0] : text.split(",", -1);
    long[] bounds = new long[2 * items.length];
    for (int i = 0; i < items.length; i++) {
      int dots = items[i].indexOf("..");
      bounds[2 * i] = Long.parseLong(dots < 0 ? items[i] : items[i].substring(0, dots));
      bounds[2 * i + 1] = dots < 0 ? bounds[2 * i] : Long.parseLong(items[i].substring(dots + 2));
    }
    return new Ranges(bounds);
  }

  public int count() {
    return bounds.length / 2;
  }

  public long first(int range) {
    return bounds[2 * range];
  }

  public long last(int range) {
    return bounds[2 * range + 1];
  }

  public boolean contains(long number) {
    for (int i = 0; i < bounds.length; i += 2) {
      if (number >= bounds[i] && number <= bounds[i + 1]) {
        return true;
      }
    }
    return false;
  }

  /** Returns every number in the set. */
  public long[] toArray() {
    int size = 0;
    for (int range = 0; range < count(); range++) {
      size += Math.toIntExact(last(range) - first(range) + 1);
    }
    long[] numbers = new long[size];
    for (int range = 0, next = 0; range < count(); range++) {
      for (long offset = 0; offset <= last(range) - first(range); offset++) {
        numbers[next++] = first(range) + offset;
      }
    }
    return numbers;
  }

  /** Returns a set of BCD codes as messages show it, where 0x10 follows 0x09. */
  public String bcdText() {
    StringJoiner text = new StringJoiner(", ");
    for (int range = 0; range < count(); range++) {
      long first = first(range);
      while (range + 1 < count()
          && Codings.fromBcd(last(range)) + 1 == Codings.fromBcd(first(range + 1))) {
        range++;
      }
      text.add(
          Codings.bcdText(first)
              + (first == last(range) ? "" : ".." + Codings.bcdText(last(range))));
    }
    return text + " in BCD";
  }

  @Override
  public String toString() {
    return IntStream.range(0, count())
        .mapToObj(i -> first(i) + (first(i) == last(i) ? "" : ".." + last(i)))
        .collect(Collectors.joining(", "));
  }
}
