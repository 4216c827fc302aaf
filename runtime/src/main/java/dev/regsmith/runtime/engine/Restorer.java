package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.GuardException;
import dev.regsmith.runtime.map.Condition;
import dev.regsmith.runtime.map.Ranges;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.Rule;
import dev.regsmith.runtime.map.Slice;
import dev.regsmith.runtime.map.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Stages the writes that bring a chip to a configuration. A field that guards others is moved out
 * of the way when it has to be, and gets its own value last; a commit register follows its parts.
 */
final class Restorer {
  /** Bounds the search for a state in which a guard holds. */
  private static final int MOST_TRIALS = 100_000;

  private final Core core;
  private final Map<Value, BigInteger> target;
  private final Set<Register> owedCommits = new LinkedHashSet<>();
  private final Set<Value> settling = new HashSet<>();
  private int trials;

  Restorer(Core core, Map<Value, BigInteger> target) {
    this.core = core;
    this.target = new HashMap<>(target);
  }

  void stage() {
    List<Register> registers = Configuration.registers(target.keySet().stream());
    Configuration.refresh(core, registers);
    // Parts that hold the right bits may still be waiting for a commit, as after a failed write.
    registers.stream()
        .flatMap(register -> Arrays.stream(register.commits))
        .filter(commit -> core.knowledge.uncommitted[commit.id])
        .forEach(owedCommits::add);
    Set<Value> controls = new LinkedHashSet<>();
    registers.forEach(r -> r.fields.forEach(field -> collectControls(field, controls)));
    for (Value control : controls) {
      if (control.readable && control.configuration()) {
        target.computeIfAbsent(control, field -> field.wideCode(core.words));
      }
    }
    Value selector = core.map.pageSelector;
    Set<Register> visited = new HashSet<>();
    Predicate<Value> early = field -> !controls.contains(field) && field != selector;
    // Registers that hold a control go last, so that the control can share their write.
    registers.stream()
        .sorted(Comparator.comparing(r -> r.fields.stream().anyMatch(controls::contains)))
        .forEach(register -> visit(register, registers, visited, early));
    owedCommits.forEach(core.staged::add);
    owedCommits.clear();
    List<Value> guardedFirst = new ArrayList<>(controls);
    Collections.reverse(guardedFirst);
    guardedFirst.forEach(this::restore);
    guardedFirst.forEach(this::requireReached);
    owedCommits.forEach(core.staged::add);
    if (selector != null && target.containsKey(selector)) {
      core.stage(selector, target.get(selector));
    }
  }

  /** Lists the fields that a field's rules test, each after those that its own rules test. */
  private void collectControls(Value field, Set<Value> controls) {
    if (settling.add(field)) {
      for (Value control : rules(field).flatMap(this::tested).toList()) {
        for (Value part : parts(control)) {
          collectControls(part, controls);
          controls.add(part);
        }
      }
      settling.remove(field);
    }
  }

  private void visit(
      Register register, List<Register> all, Set<Register> visited, Predicate<Value> early) {
    if (!visited.add(register)) {
      return;
    }
    if (register.committer) {
      all.stream()
          .filter(part -> Arrays.asList(part.commits).contains(register))
          .forEach(part -> visit(part, all, visited, early));
    }
    // A write-only field comes back with any neighbour, so the one that settles longest goes first.
    register.fields.stream()
        .filter(early)
        .sorted(Comparator.comparingLong(field -> field.readable ? 0 : -field.settleNanos))
        .forEach(this::restore);
    if (owedCommits.remove(register)) {
      core.staged.add(register);
    }
  }

  private void restore(Value field) {
    BigInteger code = target.get(field);
    if (code != null && !holds(field, code)) {
      write(field, code);
    }
  }

  /** Fields that guard each other can make a configuration unreachable. */
  private void requireReached(Value control) {
    BigInteger code = target.get(control);
    if (code != null
        && core.port.shows(control.slices[0].register())
        && !control.wideCode(core.words).equals(code)) {
      throw new GuardException(
          core.port.link.label + ": found no order of writes that restores " + control.name);
    }
  }

  private boolean holds(Value field, BigInteger code) {
    Register register = field.slices[0].register();
    return field.readable && core.port.shows(register) && field.wideCode(core.words).equals(code);
  }

  private void write(Value value, BigInteger code) {
    value.check(code);
    if (settling.add(value)) {
      parts(value).stream().flatMap(Restorer::rules).forEach(rule -> satisfy(rule.condition()));
      settling.remove(value);
    }
    core.stage(value, code);
    for (Slice slice : value.slices) {
      if ((slice.mask() & slice.word().latched) != 0) {
        owedCommits.addAll(Arrays.asList(slice.register().commits));
      }
    }
  }

  /** Stages writes after which a condition holds. If there are none, the guard will say so. */
  private void satisfy(Condition condition) {
    Map<Value, Long> trial = new LinkedHashMap<>();
    condition.tests().forEach(test -> trial.put(test.value(), test.value().code(core.words)));
    trials = 0;
    boolean found = search(condition, List.copyOf(trial.keySet()), trial);
    // Writing one value can move another out of the way, which then needs a further pass.
    for (int pass = 0; found && pass < trial.size(); pass++) {
      trial.forEach(
          (value, code) -> {
            if (code != value.code(core.words)) {
              write(value, BigInteger.valueOf(code));
            }
          });
    }
  }

  private boolean search(Condition condition, List<Value> open, Map<Value, Long> trial) {
    if (open.isEmpty()) {
      trials++;
      return condition.holds(value -> Objects.requireNonNull(trial.get(value)));
    }
    Value value = open.get(0);
    long present = Objects.requireNonNull(trial.get(value));
    for (long code : candidates(condition, value, present)) {
      trial.put(value, code);
      if (trials < MOST_TRIALS && search(condition, open.subList(1, open.size()), trial)) {
        return true;
      }
    }
    trial.put(value, present);
    return false;
  }

  /** The present code, then each code at which a test of the value or its validity begins. */
  private static long[] candidates(Condition condition, Value value, long present) {
    Ranges valid = value.codes;
    LongStream starts =
        Stream.concat(
                condition.tests().filter(test -> test.value() == value).map(Condition.In::ranges),
                Stream.ofNullable(valid))
            .flatMapToLong(ranges -> IntStream.range(0, ranges.count()).mapToLong(ranges::first))
            .filter(code -> value.configuration() && (valid == null || valid.contains(code)));
    return LongStream.concat(LongStream.of(present), starts).distinct().toArray();
  }

  private static Stream<Rule> rules(Value field) {
    Register register = field.slices[0].register();
    // The first write to a write-only register brings all of its fields back.
    Stream<Value> carried = register.readable ? Stream.of(field) : register.fields.stream();
    return Stream.concat(
        Stream.ofNullable(register.when), carried.flatMap(f -> Stream.ofNullable(f.guard)));
  }

  private Stream<Value> tested(Rule rule) {
    return rule.condition().tests().map(Condition.In::value);
  }

  /** The fields that a value is made of; for a field, itself. */
  private static List<Value> parts(Value value) {
    return Arrays.stream(value.slices)
        .flatMap(
            slice ->
                slice.register().fields.stream()
                    .filter(field -> field.slices[0].index() == slice.index())
                    .filter(field -> (field.slices[0].mask() & slice.mask()) != 0))
        .distinct()
        .toList();
  }
}
