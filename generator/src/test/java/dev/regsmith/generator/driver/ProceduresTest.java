package dev.regsmith.generator.driver;

import dev.regsmith.generator.Generated;
import org.junit.jupiter.api.Test;

/** Procedures through generated code: their bytes, their failures, and other threads. */
class ProceduresTest {
  private static final String SPEC =
      """
      format: 1
      chip: Probe
      bus: {auto-increment: true, byte-order: big}
      registers:
        CONTROL:
          address: 0
          fields:
            GO: {bits: 7, self-clearing: true}
            AWAKE: {bits: 6, default: 0}
            RESERVED: {bits: 5:1, access: ro, default: 0}
            FAST: {bits: 0, default: 0, enum: {0: 10 Hz, 1: 100 Hz}}
        STATUS:
          address: 1
          access: ro
          fields: {BUSY: {bits: 7, default: 0}, BAD: {bits: 1, default: 0}, HOT: {bits: 0, default: 0, on-read: clear}}
        DATA:
          address: 4
          width: 16
          access: ro
          fields: {T: {bits: 15:0, signed: true, formula: code / 256 * 1 °C, unit: °C}}
        LIMIT: {address: 8, fields: {TOP: {bits: 7:0, formula: code * 1 °C, unit: °C}}}
      procedures:
        WAKE:
          steps:
            - ensure: {AWAKE: 1}
        ARM:
          arguments: {LEVEL: LIMIT.TOP}
          steps:
            - call: WAKE
            - set: {TOP: LEVEL}
        MEASURE:
          arguments: {RATE: {like: CONTROL.FAST, default: 10 Hz}}
          steps:
            - set: {AWAKE: 1, FAST: RATE, GO: 1}
            - wait: 1 / RATE
            - {until: BUSY == 0, timeout: 20 ms, every: 5 ms}
            - {require: BAD == 0, summary: The sensor is open.}
          gives: {TEMPERATURE: DATA.T}
      """;

  private static void run(String script) {
    Generated.run(
        SPEC,
        "var hardware = sim.attach(0x40, new ProbeSimulator());\nhardware.setTemperatureCelsius(21.5);\n"
            + script);
  }

  @Test
  void stepsGoOutInOrderAndTakeTheirTime() {
    run(
        """
        var chip = Probe.builder(bus, 0x40).cached().build();
        assertThat(chip.measure()).isEqualTo(new Probe.Measurement(21.5));
        assertThat(sim.clock().nanos()).isEqualTo(100_000_000);
        assertThat(chip.measure(Fast.HZ_100).temperatureCelsius()).isEqualTo(21.5);
        assertThat(sim.clock().nanos()).isEqualTo(110_000_000);
        assertThat(bus.transfers()).map(Object::toString).containsExactly(
            "w2@0x40 0x00 0xc0", "w1@0x40 0x01 r1", "w1@0x40 0x04 r2",
            "w2@0x40 0x00 0xc1", "w1@0x40 0x01 r1", "w1@0x40 0x04 r2");
        bus.clear();
        chip.arm(80);
        chip.arm(80);
        assertThat(bus.writes()).containsExactly("08 50", "08 50");

        bus.clear();
        assertThatThrownBy(() -> new Probe(bus, 0x40).arm(300)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> chip.batch(chip::wake)).hasMessageContaining("cannot be part of a batch");
        assertThat(bus.transfers()).isEmpty();

        chip.control().triggerGo();
        assertThat(chip.status().getBusy()).isTrue();
        assertThatThrownBy(() -> chip.data().read()).isInstanceOf(BreachError.class).hasMessageContaining("too soon");
        """);
  }

  @Test
  void aFailureNamesItsStepLosesNoFaultAndLeavesTheChipUsable() {
    run(
        """
        var chip = new Probe(bus, 0x40);
        hardware.raise(Probe.Fault.HOT);
        hardware.remove(Probe.Fault.HOT);
        hardware.onRead("STATUS", () -> hardware.preset("STATUS.BUSY", 1));
        assertThatThrownBy(chip::measure)
            .isInstanceOf(ProcedureException.class)
            .hasMessage("timed out after 20 ms; Probe at 0x40: MEASURE, step 3 (until BUSY == 0); sent: [CONTROL]");
        assertThat(sim.clock().nanos()).isEqualTo(120_000_000);
        assertThat(chip.takeKeptFaults()).containsExactly(Probe.Fault.HOT);
        hardware.onRead("STATUS", () -> {});

        hardware.preset("STATUS.BAD", 1);
        assertThatThrownBy(chip::measure).hasMessageContaining("step 4 (require BAD == 0)").hasMessageContaining("The sensor is open");
        hardware.preset("STATUS.BAD", 0);

        List<String> places = List.of("step 1", "step 3", "reading the results");
        for (int transfer = 0; transfer < places.size(); transfer++) {
          hardware.nackAfterTransfers(transfer);
          assertThatThrownBy(chip::measure).isInstanceOf(TransferException.class).hasMessageContaining("MEASURE, " + places.get(transfer));
          assertThat(chip.measure().temperatureCelsius()).isEqualTo(21.5);
        }

        Thread.currentThread().interrupt();
        assertThatThrownBy(chip::measure).isInstanceOf(ProcedureException.class).hasMessageStartingWith("interrupted; Probe at 0x40: MEASURE, step 2 (wait 1 / RATE)");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(chip.data().getTCelsius()).isEqualTo(21.5);
        """);
  }

  @Test
  void whileItWaitsTheBusIsFreeAndTheChipIsNot() {
    run(
        """
        sim.attach(0x41, new ProbeSimulator());
        var waiting = new java.util.concurrent.CountDownLatch(1);
        var proceed = new java.util.concurrent.Semaphore(0);
        var chip = Probe.builder(bus, 0x40).clock(nanos -> {
          waiting.countDown();
          proceed.acquireUninterruptibly();
          sim.clock().sleep(nanos);
        }).build();
        var measuring = new java.util.concurrent.FutureTask<Probe.Measurement>(chip::measure);
        new Thread(measuring).start();
        waiting.await();
        Thread rival = new Thread(() -> chip.limit().setTop(1));
        rival.start();
        while (rival.getState() != Thread.State.WAITING && rival.isAlive()) {
          Thread.yield();
        }
        new Probe(bus, 0x41).limit().setTop(2);
        proceed.release();
        assertThat(measuring.get().temperatureCelsius()).isEqualTo(21.5);
        rival.join();
        assertThat(bus.transfers()).map(Object::toString).containsExactly(
            "w2@0x40 0x00 0xc0", "w2@0x41 0x08 0x02", "w1@0x40 0x01 r1", "w1@0x40 0x04 r2", "w2@0x40 0x08 0x01");
        """);
  }

  @Test
  void resultsThatNoStepSentForAreFetchedFreshAndPollsKeepTheirArguments() {
    Generated.run(
        """
        format: 1
        chip: Store
        commands:
          GET: {code: 0x90, result: {simulated: 5, fields: {N: {bits: 7:0}}}}
          PUT: {code: 0x91, arguments: {also-writes: GET, fields: {M: {bits: 7:0}}}}
          SLOW: {code: 0x92, takes: N * 1 ms}
          PEEK:
            code: 0xA0
            fields: {BANK: {bits: 1:0, default: 0}}
            arguments: {fields: {CELL: {bits: 7:0}}}
            result: {simulated: 1, fields: {X: {bits: 7:0}}}
        procedures:
          COUNT:
            steps: [{send: PUT, with: {M: N + 1}}, {send: PUT, with: {M: N + 1}}]
            gives: {N: N}
          AWAIT:
            steps: [{send: PEEK, with: {BANK: 2, CELL: 7}}, {until: X == 1, timeout: 2 ms}]
          REST:
            steps: [{send: SLOW}]
        """,
        """
        sim.attach(0x40, new StoreSimulator());
        var chip = new Store(bus, 0x40);
        assertThat(chip.count().n()).isEqualTo(7);
        bus.clear();
        chip.await();
        assertThat(bus.transfers()).map(Object::toString).containsOnly("w2@0x40 0xa2 0x07 r1");
        long before = sim.clock().nanos();
        chip.rest();
        chip.slow();
        assertThat(sim.clock().nanos() - before).isEqualTo(14_000_000);
        """);
  }

  @Test
  void aBusWithoutAPlainReadIsToldWhatItLacks() {
    Generated.run(
        "format: 1\nchip: Port\nregisters: {PINS: {address: none}}",
        """
        I2cBus old = new I2cBus() {
          @Override public void write(int address, byte[] data, int length) {}
          @Override public void writeRead(int address, byte[] out, int outLength, byte[] in, int inLength) {}
        };
        assertThatThrownBy(() -> new Port(old, 0x20).pins().read()).isInstanceOf(TransferException.class).hasMessageContaining("plain read");
        """);
  }
}
