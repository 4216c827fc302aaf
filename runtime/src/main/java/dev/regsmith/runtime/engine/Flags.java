package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.map.Ranges;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** One flag for each of a chip's channels, addressed by the channel's number in the datasheet. */
public class Flags {
  final Engine engine;
  final int value;
  private final String name;
  private final Ranges numbers;
  private final long[] byBit;

  /** Makes the flags of a value, whose bits from the lowest up have the given numbers. */
  public Flags(Engine engine, int value, String numbers) {
    this.engine = engine;
    this.value = value;
    this.name = engine.core.map.values.get(value).name;
    this.numbers = Ranges.parse(numbers);
    this.byBit = this.numbers.stream().toArray();
  }

  /**
   * Reads one channel's flag.
   *
   * @throws IllegalArgumentException if there is no such channel
   */
  public final boolean get(int channel) {
    return engine.get(value, bit(channel)) != 0;
  }

  /** Reads all flags, and returns the channels whose flag is set, in ascending order. */
  public final Set<Integer> getAll() {
    long bits = engine.get(value);
    Set<Integer> channels = new TreeSet<>();
    for (int i = 0; i < byBit.length; i++) {
      if ((bits >>> i & 1) != 0) {
        channels.add((int) byBit[i]);
      }
    }
    return Collections.unmodifiableSet(channels);
  }

  final long bit(int channel) {
    int position = Arrays.binarySearch(byBit, channel);
    if (position < 0) {
      throw new IllegalArgumentException(name + ": " + channel + " is outside " + numbers);
    }
    return 1L << position;
  }
}
