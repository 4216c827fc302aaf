package dev.regsmith.runtime.engine;

/** Cuts a run of adjoining writes that is too long for the bus, at the least cost in bytes. */
final class Bursts {
  private int[] cost = {};
  private int[] start = {};

  /**
   * Clears {@link Step#joins} where a new transfer is to begin among the steps {@code from} to
   * {@code to}. A bridge next to a cut is not needed, so it is cut off on both sides; a transfer of
   * bridges alone is never sent, and costs nothing.
   */
  void cut(Steps plan, int from, int to, Link link) {
    int count = to - from;
    if (cost.length <= count) {
      cost = new int[count + 1];
      start = new int[count + 1];
    }
    for (int end = 1; end <= count; end++) {
      Step last = plan.get(from + end - 1);
      start[end] = end - 1;
      cost[end] = cost[end - 1] + (last.bridge ? 0 : link.overhead + last.register.bytes);
      int length = last.register.bytes;
      for (int first = end - 2; first >= 0 && !last.bridge; first--) {
        Step step = plan.get(from + first);
        length += step.register.bytes;
        if (length > link.capacity) {
          break;
        }
        if (!step.bridge && cost[first] + link.overhead + length < cost[end]) {
          cost[end] = cost[first] + link.overhead + length;
          start[end] = first;
        }
      }
    }
    for (int end = count; end > 0; end = start[end]) {
      plan.get(from + start[end]).joins = false;
    }
  }
}
