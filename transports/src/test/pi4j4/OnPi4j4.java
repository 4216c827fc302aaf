import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.exception.Pi4JException;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CBase;
import com.pi4j.io.i2c.I2CBusBase;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProviderBase;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProviderBase;
import dev.regsmith.runtime.BusException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.Callable;

/**
 * Uses the adapters on Pi4J 4's core, and prints what goes on the wire. Its providers stand in for
 * the FFM ones: they go by the length of an array, and report an errno at the end of a long
 * message.
 */
final class OnPi4j4 {
  private static final byte[] OUT = {0x12, 0x34, 0x56};
  private static boolean failing;

  public static void main(String[] arguments) {
    Context pi4j = Pi4J.newContextBuilder().add(new I2cProvider(), new SpiProvider()).build();
    // The manual's example goes here.

    byte[] in = new byte[4];
    i2c.write(0x28, OUT, 2);
    i2c.writeRead(0x28, OUT, 1, in, 1);
    i2c.writeRead(0x28, OUT, 2, in, 2);
    i2c.read(0x28, in, 3);
    System.out.println("got " + HexFormat.of().formatHex(in));
    in = new byte[4096];
    spi.transfer(OUT, in, 2);
    System.out.println("got " + HexFormat.of().formatHex(in, 0, 3));

    failing = true;
    printFailure(() -> i2c.write(0x28, OUT, 1));
    printFailure(() -> spi.transfer(OUT, new byte[1], 1));
    i2c.close();
    spi.close();
    System.out.println("open " + pi4j.hasIO("regsmith-i2c-1-28") + " " + port.isOpen());
    pi4j.shutdown();
  }

  private static void printFailure(Runnable transfer) {
    try {
      transfer.run();
    } catch (BusException e) {
      System.out.println(e.getMessage());
    }
  }

  private static int move(String bus, byte[] out, byte[] in) {
    if (failing) {
      String call = "Error during call to method 'call' with data '" + "[0], ".repeat(600) + "': ";
      throw new Pi4JException("Failed", new Pi4JException(call + "Remote I/O error (121)"));
    }
    System.out.println(bus + " w" + HexFormat.of().formatHex(out) + " r" + in.length);
    Arrays.fill(in, (byte) (0xA0 + in.length));
    return in.length == 0 ? out.length : in.length;
  }

  private static final class SpiProvider extends SpiProviderBase {
    SpiProvider() {
      super("ffm-spi");
    }

    @Override
    public Spi create(SpiConfig config) {
      Spi port =
          new SpiBase(this, config) {
            @Override
            public int transfer(byte[] out, int outOffset, byte[] in, int inOffset, int length) {
              return move("spi", out, in);
            }

            @Override
            public int write(byte value) {
              throw new UnsupportedOperationException();
            }

            @Override
            public int read() {
              throw new UnsupportedOperationException();
            }
          };
      port.open();
      return port;
    }
  }

  private static final class I2cProvider extends I2CProviderBase {
    I2cProvider() {
      super("ffm-i2c");
    }

    @Override
    public I2C create(I2CConfig config) {
      return new Chip(this, config);
    }
  }

  private static final class Adapter extends I2CBusBase {
    Adapter(I2CConfig config) {
      super(config);
    }

    @Override
    public <R> R execute(I2C device, Callable<R> action) {
      return _execute(device, action);
    }
  }

  private static final class Chip extends I2CBase<Adapter> {
    Chip(I2cProvider provider, I2CConfig config) {
      super(provider, config, new Adapter(config));
    }

    @Override
    public int write(byte[] out, int offset, int length) {
      return move("i2c", out, new byte[0]);
    }

    @Override
    public int read(byte[] in, int offset, int length) {
      return move("i2c", new byte[0], in);
    }

    @Override
    public int readRegister(int register, byte[] in, int offset, int length) {
      return move("i2c", new byte[] {(byte) register}, in);
    }

    @Override
    public int readRegister(byte[] register, byte[] in, int offset, int length) {
      return move("i2c", register, in);
    }

    @Override
    public int read() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int readRegister(int register) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int write(byte value) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int writeRegister(int register, byte value) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int writeRegister(int register, byte[] out, int offset, int length) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int writeRegister(byte[] register, byte[] out, int offset, int length) {
      throw new UnsupportedOperationException();
    }
  }
}
