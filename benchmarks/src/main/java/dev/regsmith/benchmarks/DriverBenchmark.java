package dev.regsmith.benchmarks;

import dev.regsmith.benchmarks.chips.mp3372.Mp3372;
import dev.regsmith.benchmarks.chips.mpq3326a.Mpq3326a;
import dev.regsmith.runtime.I2cBus;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Driver calls on a bus that does nothing, so that the driver's own cost is all there is. */
@State(Scope.Thread)
public class DriverBenchmark {
  /** Its methods stay calls, as a real bus's would; inlined, a hand-written driver would vanish. */
  static final class IdleBus implements I2cBus {
    @Override
    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    public void write(int address, byte[] data, int length) {}

    @Override
    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    public void writeRead(int address, byte[] out, int outLength, byte[] in, int inLength) {}
  }

  private final I2cBus bus = new IdleBus();
  private final HandWritten hand = new HandWritten(bus, 0x28);
  private final Mp3372 backlight = new Mp3372(bus, 0x28);
  private final Mp3372 cached = Mp3372.builder(bus, 0x28).cached().build();
  private final Mpq3326a panel = new Mpq3326a(bus, 0x30);
  private final int[] duties = IntStream.range(0, 16).map(n -> n * 255).toArray();
  private final Runnable frame = this::frame;
  private int code;

  @Benchmark
  public void fieldGenerated() {
    backlight.current().setIset(code++ & 0xFF);
  }

  /** With the cache, a write takes the engine's general path. */
  @Benchmark
  public void fieldCached() {
    cached.current().setIset(code++ & 0xFF);
  }

  @Benchmark
  public void fieldHandWritten() {
    hand.setIset(code++ & 0xFF);
  }

  private void frame() {
    for (int n = 1; n <= 16; n++) {
      panel.channel(n).pwm().set(duties[n - 1]);
    }
  }

  @Benchmark
  public void frameGenerated() {
    duties[code & 15] = code++ & 0xFFF;
    panel.batch(frame);
  }

  @Benchmark
  public void frameHandWritten() {
    duties[code & 15] = code++ & 0xFFF;
    hand.frame(duties);
  }
}
