package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.regsmith.generator.Specs;
import dev.regsmith.generator.describe.Description;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.engine.ChipCall;
import dev.regsmith.runtime.engine.Engine;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Warm calls allocate nothing, and do so without the help of the JIT's escape analysis. */
class AllocationTest {
  private static final ChipMap MAP =
      Specs.map(
          """
          format: 1
          chip: Busy
          bus: {auto-increment: true, byte-order: big}
          parameters:
            GAIN: {unit: V, default: 2 V}
          registers:
            CONTROL:
              address: 0
              fields:
                EN: {bits: 0, default: 0}
                RATE: {bits: 2:1, default: 0, write-when: EN == 0, settle: 1 us}
                MODE: {bits: 4:3, default: 0, enum: {0: SLOW, 1: FAST}}
                START: {bits: 6, self-clearing: true}
                BUSY: {bits: 7, access: ro}
            RAW: {address: 0, overlays: CONTROL, fields: {LOW: {bits: 2:0}}}
            HIGH: {address: 1}
            LOWER: {address: 2}
            LEVEL: {address: 3, fields: {OUT: {bits: 7:0, unit: V, formula: code * GAIN / 256}}}
            DATA:
              address: 4
              access: ro
              fields: {IN: {bits: 7:0, unit: V, formula: code * GAIN / (1 + RATE + LOW)}}
          composites:
            DUTY: {parts: [HIGH.VALUE, LOWER.VALUE], commit: HIGH}
          commands:
            IDLE: {code: 0xB0, setting: true, fields: {DEPTH: {bits: 1:0, default: 0}}}
            FETCH:
              code: 0xA0
              takes: 1 ms
              fields: {CHANNEL: {bits: 1:0}}
              result: {width: 16, fields: {COUNT: {bits: 15:0}}}
          procedures:
            MEASURE:
              arguments: {WANTED: LEVEL.OUT}
              steps:
                - {send: FETCH, with: {CHANNEL: 1}}
                - ensure: {EN: 0}
                - set: {OUT: WANTED, START: 1}
                - wait: 1 ms
                - {until: BUSY == 0, timeout: 1 s}
                - require: COUNT == 0
                - ensure: {HIGH.VALUE: 1}
                - wait: 1 ms
                - set: {LOWER.VALUE: LOWER.VALUE}
              finally:
                - {send: IDLE, with: {DEPTH: round(WANTED / 1 V)}}
              gives: {VOLTAGE: DATA.IN, TOTAL: FETCH.COUNT}
          """);

  /** A chip that reads as zeros. */
  private static final class QuietBus implements I2cBus {
    @Override
    public void write(int address, byte[] data, int length) {}

    @Override
    public void writeRead(int address, byte[] out, int outLength, byte[] in, int inLength) {
      read(address, in, inLength);
    }

    @Override
    public void read(int address, byte[] in, int length) {
      Arrays.fill(in, 0, length, (byte) 0);
    }
  }

  private int turn;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void warmCallsAllocateNothing(boolean cache) {
    Engine engine =
        new Engine(List.of(Description.of(MAP)), new QuietBus(), Rig.ADDRESS, cache, nanos -> {});
    int rate = id("RATE");
    int mode = id("MODE");
    int duty = id("DUTY");
    int out = id("OUT");
    int in = id("IN");
    Runnable writes =
        () -> {
          engine.set(mode, turn & 1);
          engine.set(duty, turn);
          engine.setQuantity(out, turn & 1);
        };
    Map<String, Runnable> calls = new LinkedHashMap<>();
    calls.put("a guarded set", () -> engine.set(rate, turn & 3));
    calls.put("a set that changes nothing", () -> engine.set(mode, 0));
    calls.put("plain, composite and scaled sets", writes);
    calls.put("a batch", () -> engine.batch(writes));
    calls.put("a whole write", () -> engine.write(0, turn & 6));
    calls.put("a get", () -> engine.get(duty));
    calls.put("a whole read", () -> engine.read(0));
    calls.put("a scaled get", () -> engine.getQuantity(in));
    calls.put(
        "a procedure",
        () -> {
          try (ChipCall call = engine.call()) {
            call.procedure(0).argument(turn & 1).run().result(0);
            call.wholeResult(1);
          }
        });
    List<String> hub = List.of(Description.of(Specs.map(NaiveSwitch.yaml(true))));
    I2cBus shared = new QuietBus();
    Engine left = behind(new Engine(hub, shared, 0x70, cache, nanos -> {}));
    Engine right = behind(new Engine(hub, shared, 0x71, cache, nanos -> {}));
    calls.put("gets behind two switches", () -> right.set(duty, left.get(duty)));
    Runnable elsewhere = () -> left.set(mode, turn & 1);
    calls.put("a batch that calls a chip on another bus", () -> engine.batch(elsewhere));

    calls.forEach((name, call) -> assertThat(leastAllocation(call)).as(name).isZero());
  }

  private static Engine behind(Engine hub) {
    return new Engine(
        List.of(Description.of(MAP)), hub.channel(1), Rig.ADDRESS, false, nanos -> {});
  }

  private static int id(String name) {
    return MAP.find(name).get(0).id();
  }

  /** The first round warms the call up, and the JVM may load a class in any one of the others. */
  private long leastAllocation(Runnable call) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (turn = 0; turn < 8; turn++) {
        call.run();
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}
