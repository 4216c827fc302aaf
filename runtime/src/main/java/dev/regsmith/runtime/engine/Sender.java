package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.map.Word;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Takes staged steps to the chip: checks them, plans them, sends them, and owns up to failure. */
final class Sender {
  private final Port port;
  private final Knowledge knowledge;
  private final Steps staged;
  private final Steps plan;
  private final Preflight preflight;
  private final Planner planner;
  private final Bursts bursts = new Bursts();

  /** How many staged steps are planned, and how many planned steps are sent. */
  private int planned;

  private int sent;

  Sender(Port port, Steps staged, Preflight preflight) {
    this.port = port;
    this.knowledge = port.knowledge;
    this.staged = staged;
    this.preflight = preflight;
    this.plan = new Steps(port.map);
    this.planner = new Planner(port, plan);
  }

  void flush() {
    staged.coalesce();
    plan.truncate(0);
    sent = 0;
    planned = 0;
    try {
      while (staged.size() > 0) {
        sendChecked(preflight.check());
        staged.dropFirst(planned);
        planned = 0;
      }
    } catch (TransferException failure) {
      Stream<String> all =
          Stream.concat(plan.names(0, plan.size()), staged.names(planned, staged.size()));
      throw withProgress(failure, all.toList(), (int) plan.names(0, sent).count());
    } finally {
      for (int i = sent; i < plan.size(); i++) {
        doubt(plan.get(i));
      }
    }
  }

  private void sendChecked(int count) {
    while (planned < count) {
      Step step = staged.get(planned);
      // What lies behind a barrier can be read only once the barrier's write has arrived.
      boolean barrier = step.register.barrier;
      if (barrier) {
        sendPlanned();
      }
      planner.add(step, sent);
      planned++;
      if (barrier) {
        sendPlanned();
        if (step.resetsChip()) {
          knowledge.forgetAll();
          Arrays.fill(knowledge.intended, 0);
        }
      }
    }
    sendPlanned();
  }

  private void sendPlanned() {
    while (sent < plan.size()) {
      int end = sent + 1;
      int length = plan.get(sent).register.bytes;
      for (; end < plan.size() && plan.get(end).joins; end++) {
        length += plan.get(end).register.bytes;
      }
      if (length > port.link.capacity && end > sent + 1) {
        bursts.cut(plan, sent, end, port.link);
      } else if (plan.get(sent).bridge) {
        sent = end;
      } else {
        transfer(end, length);
      }
    }
  }

  private void transfer(int end, int length) {
    Step first = plan.get(sent);
    long settleNanos = plan.get(end - 1).settleNanos;
    port.select(first.register);
    try {
      if (end == sent + 1) {
        port.write(first);
      } else {
        for (int i = sent, position = port.link.header; i < end; i++) {
          port.encode(plan.get(i).register, plan.get(i).bits, position);
          position += plan.get(i).register.bytes;
        }
        port.link.write(first.register, first.register.address, true, length);
      }
    } finally {
      // A write that failed may still have arrived.
      if (settleNanos > 0) {
        port.link.sleep(settleNanos);
      }
    }
    for (; sent < end; sent++) {
      Step step = plan.get(sent);
      for (int i = 0; i < step.register.words.length; i++) {
        Word word = step.register.words[i];
        knowledge.intend(word.slot, word.keep, step.mask[i], step.bits[i]);
      }
    }
  }

  private void doubt(Step step) {
    knowledge.forget(step.register);
    knowledge.uncommitted[step.register.id] = step.register.committer;
    if (step.resetsChip()) {
      knowledge.forgetAll();
    }
  }

  /** Adds to a failure which of an operation's registers had been written, and which not. */
  static TransferException withProgress(TransferException failure, List<String> all, int sent) {
    List<String> done = all.subList(0, sent);
    List<String> left = all.subList(sent, all.size());
    String message = String.valueOf(failure.getMessage());
    if (done.size() + left.size() > 1) {
      message += "; sent: " + done + "; not sent: " + left;
    }
    Throwable cause = Objects.requireNonNull(failure.getCause());
    return new TransferException(message, failure.register(), done, left, cause);
  }
}
