package dev.regsmith.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks. */
final class Calls {
  private final Map<String, RunResult> results = new HashMap<>();

  private Calls() {}

  static void measure(Report report) throws RunnerException, IOException {
    requireSameWork();
    Options options =
        new OptionsBuilder()
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(3)
            .warmupIterations(3)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(4)
            .measurementTime(TimeValue.seconds(1))
            .addProfiler(GCProfiler.class)
            .build();
    Calls calls = new Calls();
    for (RunResult result : new Runner(options).run()) {
      calls.results.put(result.getPrimaryResult().getLabel(), result);
    }
    calls.add(
        report,
        "Two numbers of a value",
        "numbersGenerated",
        "hand-written masks",
        "numbersHandWritten");
    calls.add(
        report, "An enum and a flag of a value", "generated", "hand-written masks", "handWritten");
    calls.add(report, "An enum and a flag of a value", "generated", "JBBP", "jbbp");
    calls.add(
        report, "A field write", "fieldGenerated", "a hand-written driver", "fieldHandWritten");
    calls.add(
        report,
        "A field write with the cache",
        "fieldCached",
        "a hand-written driver",
        "fieldHandWritten");
    calls.add(
        report,
        "A 16-channel frame",
        "frameGenerated",
        "a hand-written driver",
        "frameHandWritten");
  }

  private static void requireSameWork() throws IOException {
    int expected = new ValueBenchmark().generated();
    if (new ValueBenchmark().handWritten() != expected
        || new ValueBenchmark().jbbp() != expected
        || new ValueBenchmark().numbersGenerated() != new ValueBenchmark().numbersHandWritten()) {
      throw new IllegalStateException("the value benchmarks do not compute the same bits");
    }
  }

  private void add(Report report, String what, String measured, String beside, String baseline) {
    RunResult result = Objects.requireNonNull(results.get(measured));
    double bytes =
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    report.add(
        what,
        result.getPrimaryResult().getScore(),
        beside,
        Objects.requireNonNull(results.get(baseline)).getPrimaryResult().getScore(),
        "ns",
        "; " + Math.round(bytes) + " bytes allocated");
  }
}
