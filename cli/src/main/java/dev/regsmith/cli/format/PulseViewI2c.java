package dev.regsmith.cli.format;

import dev.regsmith.cli.format.I2cAnnotation.Kind;
import dev.regsmith.cli.format.Line.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** Holds the I²C annotations of a PulseView export, and plays them in the order of time. */
final class PulseViewI2c {
  private record Held(long firstSample, long lastSample, I2cAnnotation annotation) {}

  private final Traffic traffic;
  private final OptionalDouble sampleRate;
  private final List<Held> held = new ArrayList<>();
  private String file = "";

  PulseViewI2c(Traffic traffic, OptionalDouble sampleRate) {
    this.traffic = traffic;
    this.sampleRate = sampleRate;
  }

  void add(Line line, PulseView.Samples samples, List<Token> words) {
    file = line.file();
    I2cAnnotation annotation = I2cAnnotation.of(line, words, PulseView.HINT);
    if (annotation.kind() != Kind.REDUNDANT) {
      held.add(new Held(samples.first(), samples.last(), annotation));
    }
  }

  void finish() {
    held.sort(
        Comparator.comparingLong(Held::firstSample).thenComparing(each -> each.annotation.kind()));
    I2cEvents bus =
        new I2cEvents(traffic, Traffic.ANY_BUS, Traffic.AddressForm.MAYBE_WITH_READ_BIT);
    for (int i = 0; i < held.size(); i++) {
      Held each = held.get(i);
      if (i == 0 || !repeats(each, held.get(i - 1))) {
        each.annotation.play(
            bus,
            Sigrok.time(each.firstSample, sampleRate),
            Sigrok.time(each.lastSample, sampleRate));
      }
    }
    bus.finish();
    held.clear();
  }

  /** Exports of overlapping stretches have some lines twice. Two different bytes are refused. */
  private boolean repeats(Held later, Held earlier) {
    I2cAnnotation a = later.annotation;
    I2cAnnotation b = earlier.annotation;
    if (later.firstSample != earlier.firstSample) {
      return false;
    }
    boolean same = a.kind() == b.kind() && a.read() == b.read() && a.value() == b.value();
    if (!same && isByte(a) && isByte(b)) {
      throw PulseView.clash(file, a.line(), b.line());
    }
    return same;
  }

  private static boolean isByte(I2cAnnotation annotation) {
    return annotation.kind() == Kind.ADDRESS || annotation.kind() == Kind.DATA;
  }
}
