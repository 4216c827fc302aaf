package dev.regsmith.benchmarks;

import com.igormaznitsa.jbbp.JBBPParser;
import com.igormaznitsa.jbbp.io.JBBPBitNumber;
import com.igormaznitsa.jbbp.io.JBBPOut;
import com.igormaznitsa.jbbp.model.JBBPFieldBit;
import com.igormaznitsa.jbbp.model.JBBPFieldStruct;
import dev.regsmith.benchmarks.chips.mp3372.Current;
import dev.regsmith.benchmarks.chips.mp3372.Fs;
import dev.regsmith.benchmarks.chips.mp3372.Mode;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Reads two fields of a register value and changes two, in ways that give the same bits. */
@State(Scope.Thread)
public class ValueBenchmark {
  private static final JBBPParser PARSER =
      JBBPParser.prepare("bit:3 fs; bit ilim; bit:3 mod; bit sync; bit:2 ovp; bit:6 reserved;");

  private int raw = 0x02CA;

  @Benchmark
  public int generated() {
    Mode mode = Mode.of(raw);
    raw = (int) mode.withFs(Fs.ofCode((mode.fsCode() + 3) & 7)).withSync(!mode.sync()).raw();
    return raw;
  }

  /** Two number fields, where both sides do just the same. */
  @Benchmark
  public int numbersGenerated() {
    Current current = Current.of(raw);
    raw = (int) current.withIset((current.chen() + 3) & 0xFF).withChen(current.iset() ^ 1).raw();
    return raw;
  }

  @Benchmark
  public int numbersHandWritten() {
    int bits = checked(raw, 0xFFFF);
    int changed = (bits & ~0xFF00) | checked(((bits & 0xFF) + 3) & 0xFF, 0xFF) << 8;
    raw = (changed & ~0xFF) | checked((bits >> 8 & 0xFF) ^ 1, 0xFF);
    return raw;
  }

  /** The work of {@link #generated} with masks alone, and no enum. */
  @Benchmark
  public int handWritten() {
    int bits = checked(raw, 0xFFFF);
    int fs = checked(((bits & 7) + 3) & 7, 7);
    boolean sync = (bits & 0x80) != 0;
    raw = (bits & ~0x87) | fs | (sync ? 0 : 0x80);
    return raw;
  }

  @Benchmark
  public int jbbp() throws IOException {
    JBBPFieldStruct mode =
        PARSER.parse(new byte[] {(byte) checked(raw, 0xFFFF), (byte) (raw >> 8)});
    byte[] bytes =
        JBBPOut.BeginBin()
            .Bits(JBBPBitNumber.BITS_3, checked((field(mode, "fs") + 3) & 7, 7))
            .Bit(field(mode, "ilim"))
            .Bits(JBBPBitNumber.BITS_3, field(mode, "mod"))
            .Bit(field(mode, "sync") == 0)
            .Byte(raw >> 8)
            .End()
            .toByteArray();
    raw = (bytes[0] & 0xFF) | (bytes[1] & 0xFF) << 8;
    return raw;
  }

  private static int field(JBBPFieldStruct struct, String name) {
    return struct.findFieldForNameAndType(name, JBBPFieldBit.class).getAsInt();
  }

  static int checked(int value, int max) {
    if (value < 0 || value > max) {
      throw new IllegalArgumentException(value + " is outside 0.." + max);
    }
    return value;
  }
}
