package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.generator.Specs;
import dev.regsmith.generator.describe.Description;
import dev.regsmith.runtime.Bus;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.SpiBus;
import dev.regsmith.runtime.chip.CaptureListener;
import dev.regsmith.runtime.chip.CapturedChip;
import dev.regsmith.runtime.chip.Finding;
import dev.regsmith.runtime.chip.Transfer;
import dev.regsmith.runtime.engine.Engine;
import dev.regsmith.runtime.map.Register;
import dev.regsmith.runtime.map.RegisterMap;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import dev.regsmith.runtime.sim.SimulatedSpiBus;
import dev.regsmith.runtime.sim.Simulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With any frames, the decoder reads what a driver sends as the access that the driver made. */
class FramePropertiesTest {
  private static final int FRAMES_PER_SEED = 100;
  private static final int ACCESSES = 12;
  private static final Transfer.Place PLACE = Transfer.Place.untimed(0);
  private static final Transfer.Ending COMPLETE = Transfer.Ending.COMPLETE;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void whatTheDriverSendsIsDecodedAsTheSameAccess(long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < FRAMES_PER_SEED; i++) {
      new Bench(new RandomFrames(random)).run(random);
    }
  }

  /** A driver and a simulator, with the decoder of captures listening between them. */
  private static final class Bench implements CaptureListener {
    private final RandomFrames frames;
    private final Simulator simulator;
    private final CapturedChip captured;
    private final Engine engine;
    private final List<String> heard = new ArrayList<>();
    private final List<byte[]> requests = new ArrayList<>();

    Bench(RandomFrames frames) {
      this.frames = frames;
      List<String> description = List.of(Description.of(Specs.map(frames.yaml())));
      this.simulator = new Simulator(description);
      this.captured = new CapturedChip(RegisterMap.parse(description));
      captured.listen(this);
      captured.placeOnSpi(frames.chip);
      Bus bus = frames.spi ? spi() : i2c();
      int address = frames.spi ? Engine.onSpi(frames.chip) : frames.chip;
      this.engine = new Engine(description, bus, address, false, nanos -> {});
    }

    private SpiBus spi() {
      SimulatedSpiBus board = new SimulatedSpiBus();
      board.attach(frames.chip, simulator);
      return (out, in, length) -> {
        board.transfer(out, in, length);
        requests.add(Arrays.copyOf(out, length));
        captured.play(
            Transfer.frame(PLACE, Arrays.copyOf(out, length), Arrays.copyOf(in, length), COMPLETE));
      };
    }

    private I2cBus i2c() {
      SimulatedI2cBus board = new SimulatedI2cBus();
      board.attach(frames.chip, simulator);
      return new I2cBus() {
        @Override
        public void write(int address, byte[] data, int length) {
          board.write(address, data, length);
          hearWrite(address, Arrays.copyOf(data, length));
        }

        @Override
        public void writeRead(int address, byte[] out, int outLength, byte[] in, int inLength) {
          board.writeRead(address, out, outLength, in, inLength);
          hearWrite(address, Arrays.copyOf(out, outLength));
          captured.play(
              Transfer.read(PLACE, address, inLength, Arrays.copyOf(in, inLength), true, COMPLETE));
        }

        @Override
        public void read(int address, byte[] in, int length) {
          throw new AssertionError("no register is read without its address");
        }
      };
    }

    private void hearWrite(int address, byte[] bytes) {
      requests.add(bytes);
      captured.play(Transfer.write(PLACE, address, bytes, COMPLETE));
    }

    void run(Random random) {
      List<String> made = new ArrayList<>();
      for (int i = 0; i < ACCESSES; i++) {
        int register = random.nextInt(frames.addresses.size());
        boolean reads = random.nextBoolean();
        byte[] data = new byte[frames.isFifo(register) ? 1 + random.nextInt(3) : 1];
        random.nextBytes(data);
        requests.clear();
        access(register, reads, data);
        assertThat(requests.get(0))
            .as(frames.yaml())
            .startsWith(frames.header(reads, register, data.length));
        for (byte each : data) {
          made.add(text("R" + register, reads, new byte[] {each}));
        }
      }
      captured.finish();
      assertThat(heard).as(frames.yaml()).isEqualTo(made);
    }

    private void access(int register, boolean reads, byte[] data) {
      String name = "R" + register;
      if (frames.isFifo(register) && reads) {
        simulator.feed(name, data);
        assertThat(engine.readFifo(register, data.length)).isEqualTo(data);
      } else if (frames.isFifo(register)) {
        engine.writeFifo(register, data);
        assertThat(simulator.drain(name)).isEqualTo(data);
      } else if (reads) {
        simulator.preset(name, data[0] & 0xFF);
        assertThat(engine.read(register)).isEqualTo(data[0] & 0xFF);
      } else {
        engine.write(register, data[0] & 0xFF);
        assertThat(simulator.peek(name)).isEqualTo(data[0] & 0xFF);
      }
    }

    private static String text(String register, boolean read, byte[] data) {
      return (read ? "read " : "write ") + register + " " + HexFormat.of().formatHex(data);
    }

    @Override
    public void moved(Register register, boolean read, int first, byte[] data) {
      heard.add(text(register.name, read, data));
    }

    @Override
    public void found(Finding finding) {
      heard.add(finding.text());
    }
  }
}
