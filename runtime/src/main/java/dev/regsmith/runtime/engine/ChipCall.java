package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.ProcedureException;
import dev.regsmith.runtime.map.Command;
import dev.regsmith.runtime.map.Formula;
import dev.regsmith.runtime.map.Procedure;
import dev.regsmith.runtime.map.Quantity;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.Sample;
import dev.regsmith.runtime.map.Value;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thread's hold on a chip, for a procedure or a command. It comes from {@link Engine#call}, is
 * reused, and must be closed.
 */
public final class ChipCall implements AutoCloseable {
  private final Engine engine;
  private final Evaluator evaluator;
  private final Pauses pauses;
  private final CommandRunner commands;
  private final ProcedureRunner runner;
  private final Rehearsal rehearsal;

  /** By position, the arguments that are bytes, and the results in their own units. */
  private final byte[][] data;

  private final double[] results;

  private @Nullable Operation operation;
  private @Nullable Procedure procedure;
  private @Nullable Command command;
  private @Nullable CommandSender fields;
  private int given;

  ChipCall(Engine engine) {
    this.engine = engine;
    this.evaluator = engine.evaluator();
    this.pauses = new Pauses(engine);
    this.commands = new CommandRunner(engine, pauses);
    this.runner = new ProcedureRunner(engine, pauses, commands);
    this.rehearsal = new Rehearsal(engine);
    this.data = new byte[evaluator.arguments.length][];
    int most = 0;
    for (Procedure each : evaluator.map.procedures) {
      most = Math.max(most, each.results.size());
    }
    this.results = new double[most];
  }

  /** Takes over an operation that has begun, and closes it when this is closed. */
  ChipCall within(Operation begun) {
    operation = begun;
    return this;
  }

  private void announce(String name) {
    engine.report.running(name);
    pauses.setInterruptible(true);
    commands.clear();
  }

  /** Chooses a procedure. Its arguments follow in their order, and then {@link #run}. */
  public ChipCall procedure(int number) {
    procedure = evaluator.map.procedures.get(number);
    given = 0;
    return this;
  }

  /** Gives the next argument: a code, a whole number, or a quantity in the argument's unit. */
  public ChipCall argument(double amount) {
    Quantity argument = chosen().arguments.get(given);
    evaluator.arguments[given++] = argument.checked(argument.toSi(amount));
    return this;
  }

  /** Gives the next argument, which is bytes. */
  public ChipCall argument(byte[] bytes) {
    Quantity argument = chosen().arguments.get(given);
    if (argument.length >= 0 && bytes.length != argument.length) {
      throw new IllegalArgumentException(
          argument.name + " must have " + argument.length + " bytes, not " + bytes.length);
    }
    data[given++] = bytes;
    return this;
  }

  /** Runs the procedure. */
  public ChipCall run() {
    if (given != chosen().arguments.size()) {
      throw new IllegalArgumentException(
          chosen().name + " takes " + chosen().arguments.size() + " arguments, not " + given);
    }
    announce(chosen().name);
    rehearsal.check(chosen(), data);
    runner.run(chosen(), data, results);
    return this;
  }

  /** Returns a result of the procedure, by its position: a code, or a quantity in its unit. */
  public double result(int position) {
    return results[Objects.checkIndex(position, chosen().results.size())];
  }

  /** Returns a result that must be a whole number, or refuses bits that stand for none. */
  public long wholeResult(int position) {
    double result = result(position);
    if (!Double.isFinite(result)) {
      String name = chosen().results.get(position).name;
      engine.report.running(chosen().name);
      throw new ProcedureException(
          engine.report.describe("the chip's bits for " + name + " are not a number"),
          engine.report.sent(),
          Map.of());
    }
    return Math.round(result);
  }

  private Procedure chosen() {
    return Objects.requireNonNull(procedure);
  }

  /** Chooses a command, with its fields at their defaults. They follow, and then {@link #send}. */
  public ChipCall command(int number) {
    command = engine.map.commands.get(number);
    announce(command.name);
    rehearsal.check(command);
    if (command.takes != null) {
      commands.confirmSettings(command.takes.sample());
    }
    commands.fetchTime(command);
    fields = commands.start(command);
    return this;
  }

  /** Gives a field of the command its code. */
  public ChipCall field(int value, long code) {
    Objects.requireNonNull(fields).set(engine.map.values.get(value), code);
    return this;
  }

  /** Gives a field of the command the code that is nearest to a quantity in its unit. */
  public ChipCall quantity(int value, double quantity) {
    return field(value, evaluator.code(engine.map.values.get(value), quantity));
  }

  /** Gives the command all the bits of its arguments. */
  public ChipCall arguments(BigInteger bits) {
    Objects.requireNonNull(fields).setArguments(bits);
    return this;
  }

  /** Sends the command, and waits for as long as it takes. It empties the cache. */
  public ChipCall send() {
    commands.send(Objects.requireNonNull(command), false);
    return this;
  }

  /** Returns the bits of the command's result; zero if it has none. */
  public BigInteger answer() {
    Register result = Objects.requireNonNull(command).result;
    return result.bytes == 0
        ? BigInteger.ZERO
        : Value.gather(result.slices(), engine.sampler.staged);
  }

  /** Returns an equation in its unit, sending the commands whose results it needs. */
  double evaluate(Quantity equation) {
    Formula formula = Objects.requireNonNull(equation.formula);
    announce(equation.name);
    runner.sample(evaluator.supplied(formula.sample()));
    return evaluator.inOwnUnit(equation);
  }

  /** Sends the commands again whose settings a sample uses, if those are in doubt. */
  void confirmSettings(Sample sample) {
    announce("");
    commands.confirmSettings(sample);
  }

  /** Returns what sends the commands of a restore. */
  CommandRunner restoring() {
    announce("");
    return commands;
  }

  /** Lets other threads at the chip. */
  @Override
  public void close() {
    Operation open = CallStack.current().innermostOn(engine);
    if (open != null && open == operation) {
      operation = null;
      Arrays.fill(data, null);
      open.close();
    }
  }
}
