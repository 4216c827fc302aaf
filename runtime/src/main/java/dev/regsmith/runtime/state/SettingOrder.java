package dev.regsmith.runtime.state;

import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.map.Setting;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The order in which a program made its settings. It has one entry for each setting, however often
 * that is made.
 *
 * <p>A setting keeps the place at which it was first made. So output levels that were set before
 * the pins became outputs stay in front, however often they change. There is one exception, for the
 * sequence "stop, configure, start": a setting that was at its default while others changed moves
 * behind those when it leaves its default.
 */
public final class SettingOrder {
  private final Setting[] order;
  private int size;

  /** By setting, when it last changed; 0 if it has not been made. */
  private final long[] changedAt;

  private final boolean[] atDefault;

  /** By setting, how long a procedure waited after making it. */
  private final long[] pauseNanos;

  private long changes;

  SettingOrder(RegisterMap map) {
    int count = map.values.size() + map.commandSettings.size();
    order = new Setting[count];
    changedAt = new long[count];
    atDefault = new boolean[count];
    pauseNanos = new long[count];
  }

  /** Notes that the program has made a setting for the first time, or changed it. */
  void changed(Setting setting, boolean toDefault) {
    int number = setting.number();
    if (changedAt[number] == 0) {
      order[size++] = setting;
    } else if (atDefault[number] && !toDefault && changedAt[number] != changes) {
      moveBehindLaterChanges(setting);
    }
    changedAt[number] = ++changes;
    atDefault[number] = toDefault;
    pauseNanos[number] = 0;
  }

  private void moveBehindLaterChanges(Setting setting) {
    int from = size - 1;
    int to = -1;
    for (; order[from] != setting; from--) {
      if (to < 0 && changedAt[order[from].number()] > changedAt[setting.number()]) {
        to = from;
      }
    }
    if (to >= 0) {
      System.arraycopy(order, from + 1, order, from, to - from);
      order[to] = setting;
    }
  }

  /** Notes that a procedure waits after making a setting. A restore then waits as long. */
  public void pausesAfter(Setting setting, long nanos) {
    pauseNanos[setting.number()] = nanos;
  }

  public long pauseAfter(Setting setting) {
    return pauseNanos[setting.number()];
  }

  /** Returns the settings that the program has made, in order. */
  public List<Setting> made() {
    return Arrays.stream(order, 0, size).toList();
  }

  /** Moves some settings to the end, in the given order. Those that were never made stay out. */
  public void moveToEnd(List<Setting> settings) {
    Set<Setting> arranged = new LinkedHashSet<>(made());
    settings.stream().filter(arranged::remove).forEach(arranged::add);
    System.arraycopy(arranged.toArray(Setting[]::new), 0, order, 0, size);
  }

  void clear() {
    size = 0;
    Arrays.fill(changedAt, 0);
    Arrays.fill(pauseNanos, 0);
  }
}
