package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.generator.Specs;
import dev.regsmith.generator.describe.Description;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Fault;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.engine.Driver;
import dev.regsmith.runtime.engine.Engine;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import dev.regsmith.runtime.sim.Simulator;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** An engine wired to a simulator, with a log of all that passes between them. */
final class Rig implements I2cBus {
  static final int ADDRESS = 0x28;
  static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  /** A simulator whose faults can be raised by number. */
  static final class Chip extends Simulator {
    Chip(List<String> description) {
      super(description);
    }

    void fault(int fault, boolean present) {
      cause(fault, present);
    }
  }

  final List<String> description;
  final SimulatedI2cBus bus = new SimulatedI2cBus();
  final Chip chip;
  final Engine engine;
  final Driver driver;
  private final ChipMap map;
  private final int maxTransfer;
  private final List<String> log = new ArrayList<>();

  Rig(String yaml, boolean cache, int maxTransfer) {
    this.map = Specs.map("format: 1\nchip: Demo\n" + yaml);
    this.maxTransfer = maxTransfer;
    this.description = List.of(Description.of(map));
    this.chip = bus.attach(ADDRESS, new Chip(description));
    this.engine = new Engine(description, this, ADDRESS, cache, this::sleep);
    this.driver = new Driver(engine) {};
  }

  static Rig plain(String yaml) {
    return new Rig(yaml, false, 64);
  }

  static Rig cached(String yaml) {
    return new Rig(yaml, true, 64);
  }

  int id(String value) {
    return map.find(value).get(0).id();
  }

  int register(String name) {
    return map.register(name).orElseThrow().id();
  }

  long get(String value) {
    return engine.get(id(value));
  }

  void set(String value, long code) {
    engine.set(id(value), code);
  }

  /** Sets values in one batch, given as in {@code EN=0 FREQ=2}. */
  void batch(String assignments) {
    driver.batch(
        () -> {
          for (String assignment : assignments.split(" ")) {
            String[] sides = assignment.split("=");
            set(sides[0], Long.decode(sides[1]));
          }
        });
  }

  void fault(String field, boolean present) {
    chip.fault(
        Fault.of(map).stream().map(f -> f.field().id()).toList().indexOf(id(field)), present);
  }

  List<String> takeFaults(boolean poll) {
    List<Fault> faults = Fault.of(map);
    return engine.takeFaults(poll).stream()
        .mapToObj(i -> faults.get(i).field().value().name())
        .toList();
  }

  /** Checks and empties the log: {@code 00 3F} is a write, {@code 00 r2} a read of two bytes. */
  void expect(String... traffic) {
    assertThat(log).containsExactly(traffic);
    log.clear();
  }

  /** Returns the log without its reads. */
  List<String> writesAndWaits() {
    return log.stream().filter(entry -> !entry.contains(" r")).toList();
  }

  void clear() {
    log.clear();
  }

  /** Writes to the simulator as a hand-written driver would. */
  void send(String hex) {
    byte[] data = HEX.parseHex(hex);
    bus.write(ADDRESS, data, data.length);
  }

  String receive(String hex, int length) {
    byte[] out = HEX.parseHex(hex);
    byte[] in = new byte[length];
    bus.writeRead(ADDRESS, out, out.length, in, length);
    return HEX.formatHex(in);
  }

  private void sleep(long nanos) {
    log.add("wait " + nanos / 1000 + " us");
    bus.clock().sleep(nanos);
  }

  @Override
  public void write(int address, byte[] data, int length) {
    log.add(HEX.formatHex(data, 0, length));
    bus.write(address, data, length);
  }

  @Override
  public void writeRead(int address, byte[] out, int outLength, byte[] in, int inLength) {
    log.add(HEX.formatHex(out, 0, outLength) + " r" + inLength);
    bus.writeRead(address, out, outLength, in, inLength);
  }

  @Override
  public int maxTransfer() {
    return maxTransfer;
  }
}
