package dev.regsmith.benchmarks;

import dev.regsmith.benchmarks.chips.mpq3326aburst.Fpwm;
import dev.regsmith.benchmarks.chips.mpq3326aburst.Mpq3326aBurst;
import dev.regsmith.benchmarks.chips.mpq3326aburst.Mpq3326aBurstSimulator;
import dev.regsmith.benchmarks.chips.mpq3326aburst.Slew;
import dev.regsmith.runtime.sim.RecordingBus;
import dev.regsmith.runtime.sim.SimulatedI2cBus;

/**
 * Counts the bytes that a cached driver puts on the wire for an MPQ3326A with auto-increment. A
 * write of n registers costs 2 + n bytes, and a read 3 + n. The naive way reads and writes one
 * register for each field, at 7 bytes, and reads each fault flag by itself, at 4.
 */
final class WireBytes {
  private final SimulatedI2cBus board = new SimulatedI2cBus();
  private final RecordingBus bus = new RecordingBus(board);
  private final Mpq3326aBurst chip = Mpq3326aBurst.builder(bus, 0x30).cached().build();
  private final Report report;

  private WireBytes(Report report) {
    this.report = report;
    board.attach(0x30, new Mpq3326aBurstSimulator());
  }

  static void measure(Report report) {
    new WireBytes(report).run();
  }

  private void run() {
    // One read of CONTROL, for the guard and the bits to keep. FPWM goes alone, since it must
    // settle; then all 48 channel registers; then CONTROL.
    count("Start-up", 4 + 3 + 50 + 3, 7 * (1 + 48 + 2), () -> chip.batch(this::startUp));
    // One burst from the first low byte to the last high byte: 47 registers.
    count("A frame", 2 + 47, 7 * 32, () -> chip.batch(() -> frame(0x123)));
    count("One changed channel", 2 + 2, 7 * 2, () -> chip.channel(5).pwm().set(0x456));
    // 0x02, and then 0x06 to 0x09. One read of all eight would cost the same.
    count("A fault poll", (3 + 1) + (3 + 4), 4 * 33, chip::takeFaults);
  }

  private void startUp() {
    chip.pwmFrequency().setFpwm(Fpwm.HZ_330);
    for (int n = 1; n <= 16; n++) {
      chip.channel(n).current().setIch(20);
      chip.channel(n).pwm().set(0);
    }
    chip.control().setSlew(Slew.US_5);
    chip.control().setEn(true);
  }

  private void frame(int duty) {
    for (int n = 1; n <= 16; n++) {
      chip.channel(n).pwm().set(duty);
    }
  }

  private void count(String what, int minimum, int naive, Runnable operation) {
    bus.clear();
    operation.run();
    report.add(
        what, bus.wireBytes(), "the minimum", minimum, "bytes", "; field by field, " + naive);
  }
}
