package dev.regsmith.transports;

import static dev.regsmith.transports.FakeKernel.PLAIN;
import static dev.regsmith.transports.FakeKernel.SMBUS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.runtime.BusException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinuxI2cBusTest {
  private static final Path DEVICE = Path.of("i2c-3");
  private static final byte[] REGISTER = {0x05};

  private static LinuxI2cBus open(FakeKernel kernel) {
    return new LinuxI2cBus(kernel, DEVICE, false);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0", "0, 1", "1, 0", "2, 0", "3, 0", "4, 0", "33, 0", "1, 1", "1, 2", "1, 3", "1, 32", "3, 2"
  })
  void bothKindsOfAdapterPutTheSameBytesOnTheWire(int outLength, int inLength) {
    assertTransfers(PLAIN, outLength, inLength);
    assertTransfers(SMBUS, outLength, inLength);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 0", "1, 1", "1, 2"})
  void blocksStandInForMissingByteAndWordCalls(int outLength, int inLength) {
    assertTransfers(0x0C00_0000, outLength, inLength);
  }

  @ParameterizedTest
  @CsvSource({"34, 0", "1, 33", "2, 1", "8192, 8192"})
  void whatOnlyPlainI2cCarriesIsRefusedWholeOnSmbus(int outLength, int inLength) {
    assertTransfers(PLAIN, outLength, inLength);

    FakeKernel kernel = new FakeKernel(SMBUS);
    byte[] bytes = new byte[8192];
    assertThatThrownBy(() -> open(kernel).writeRead(0x28, bytes, outLength, bytes, inLength))
        .isInstanceOf(BusException.class)
        .hasMessageContaining("only SMBus calls, and none that writes " + outLength);
    assertThat(open(kernel).canTransfer(outLength, inLength)).isFalse();
    assertThat(open(new FakeKernel(PLAIN)).canTransfer(outLength, inLength)).isTrue();
    assertThat(kernel.attempts).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0x0EFF0009, 1", "0x0EFF0009, 6", "0x00020000, 1"})
  void aPlainReadWritesNothingFirst(long functions, int length) {
    FakeKernel kernel = new FakeKernel(functions);
    byte[] in = new byte[length];

    open(kernel).read(0x44, in, length);

    assertThat(kernel.wire).containsExactly("44: r" + length);
    assertThat(in).isEqualTo(FakeKernel.answer(length));
  }

  @Test
  void aLongerPlainReadIsRefusedOnSmbus() {
    FakeKernel kernel = new FakeKernel(SMBUS);

    assertThatThrownBy(() -> open(kernel).read(0x44, new byte[2], 2))
        .isInstanceOf(BusException.class)
        .hasMessageContaining("none that reads 2 bytes with nothing written first");
    assertThat(kernel.attempts).isZero();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void busesOnOneDeviceFileShareALock(@TempDir Path folder) throws IOException {
    Path device = Files.createFile(folder.resolve("i2c-1"));
    Path link = Files.createSymbolicLink(folder.resolve("panel"), device);
    Path other = Files.createFile(folder.resolve("i2c-2"));
    FakeKernel kernel = new FakeKernel(PLAIN);
    LinuxI2cBus first = new LinuxI2cBus(kernel, device, false);
    LinuxI2cBus linked = new LinuxI2cBus(kernel, link, true);

    assertThat(linked.lock()).isSameAs(first.lock()).isSameAs(first);
    assertThat(new LinuxI2cBus(kernel, other, false).lock()).isNotSameAs(first.lock());
    first.close();
    first.close();
    try (LinuxI2cBus later = new LinuxI2cBus(kernel, device, false)) {
      assertThat(later.lock()).isSameAs(linked.lock());
    }
    linked.close();
    try (LinuxI2cBus alone = new LinuxI2cBus(kernel, device, false)) {
      assertThat(alone.lock()).isSameAs(alone);
    }
  }

  @Test
  void aTransferWaitsForWhoeverHoldsTheLockOfAnotherBusOnTheFile() throws InterruptedException {
    FakeKernel kernel = new FakeKernel(PLAIN);
    LinuxI2cBus holding = open(kernel);
    LinuxI2cBus waiting = open(kernel);
    Thread thread = new Thread(() -> waiting.write(0x29, REGISTER, 1));

    synchronized (holding.lock()) {
      thread.start();
      while (thread.isAlive() && thread.getState() != Thread.State.BLOCKED) {
        Thread.yield();
      }
      holding.write(0x28, REGISTER, 1);
    }
    thread.join();

    assertThat(kernel.wire).containsExactly("28: w 05", "29: w 05");
  }

  private static void assertTransfers(long functions, int outLength, int inLength) {
    FakeKernel kernel = new FakeKernel(functions);
    byte[] out = new byte[outLength + 2];
    for (int i = 0; i < out.length; i++) {
      out[i] = (byte) (0xF0 + i);
    }
    byte[] in = new byte[inLength + 2];

    open(kernel).writeRead(0x28, out, outLength, in, inLength);

    String write = " w" + FakeKernel.hex(Arrays.copyOf(out, outLength));
    String expected = inLength == 0 ? write : (outLength == 0 ? "" : write) + " r" + inLength;
    assertThat(kernel.wire).containsExactly("28:" + expected);
    assertThat(in).isEqualTo(Arrays.copyOf(FakeKernel.answer(inLength), in.length));
  }

  @ParameterizedTest
  @CsvSource({
    "0x00000001, 8192",
    "0x0C7F0000, 33",
    "0x007F0000, 3",
    "0x047F0000, 3",
    "0x003F0000, 2",
    "0x001F0000, 2"
  })
  void theLargestTransferFitsTheAdapterBothWays(long functions, int largest) {
    assertThat(open(new FakeKernel(functions)).maxTransfer()).isEqualTo(largest);
    assertTransfers(functions, largest, 0);
    assertTransfers(functions, 1, largest - 1);
  }

  @ParameterizedTest
  @ValueSource(longs = {PLAIN, SMBUS})
  void anOwnedAddressIsRefusedEveryTimeUnlessForced(long functions) {
    FakeKernel kernel = new FakeKernel(functions);
    LinuxI2cBus bus = open(kernel);
    bus.write(0x48, REGISTER, 1);
    kernel.owned.add(0x48);
    for (int i = 0; i < 2; i++) {
      assertThatThrownBy(() -> bus.write(0x48, REGISTER, 1))
          .isInstanceOf(BusException.class)
          .hasMessageStartingWith("a kernel driver owns 0x48 on i2c-3; unbind it");
    }
    bus.write(0x28, REGISTER, 1);
    new LinuxI2cBus(kernel, DEVICE, true).write(0x48, REGISTER, 1);

    assertThat(kernel.wire).containsExactly("48: w 05", "28: w 05", "48: w 05");
  }

  @ParameterizedTest
  @CsvSource({
    "6, no answer at 0x28 on i2c-3; check the address",
    "19, no answer at 0x28",
    "121, no answer at 0x28",
    "5, broke off",
    "11, another controller won the bus",
    "16, the bus was stuck",
    "110, the bus was stuck",
    "95, the adapter cannot make this transfer",
    "22, failed: Invalid argument (EINVAL)",
    "71, failed (errno 71)"
  })
  void aFailedTransferIsExplainedAndNotRepeated(int errno, String message) {
    FakeKernel kernel = new FakeKernel(PLAIN);
    kernel.transferErrno = errno;

    assertThatThrownBy(() -> open(kernel).writeRead(0x28, REGISTER, 1, new byte[1], 1))
        .isInstanceOf(BusException.class)
        .hasMessageContaining(message);
    assertThat(kernel.attempts).isOne();
  }

  @ParameterizedTest
  @ValueSource(longs = {PLAIN, SMBUS})
  void aTransferCutShortFails(long functions) {
    FakeKernel kernel = new FakeKernel(functions);
    kernel.shortfall = 1;

    assertThatThrownBy(() -> open(kernel).writeRead(0x28, REGISTER, 1, new byte[4], 4))
        .isInstanceOf(BusException.class)
        .hasMessageMatching(".*(stopped part way|moved 3 of 4 bytes)");
  }

  @Test
  void badArgumentsSendNothing() {
    FakeKernel kernel = new FakeKernel(PLAIN);
    LinuxI2cBus bus = open(kernel);

    assertThatIllegalArgumentException().isThrownBy(() -> bus.write(0x80, REGISTER, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> bus.write(-1, REGISTER, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> bus.read(0x28, new byte[1], 0));
    assertThatIllegalArgumentException().isThrownBy(() -> LinuxI2cBus.open(-1));
    assertThatThrownBy(() -> bus.writeRead(0x28, REGISTER, 1, new byte[1], 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> bus.write(0x28, new byte[8193], 8193))
        .hasMessage("i2c-3 moves at most 8192 bytes at once, not 8193");
    assertThat(kernel.attempts).isZero();
  }

  @Test
  void theDescriptorIsClosedOnceAndNeverUsedAgain() {
    FakeKernel kernel = new FakeKernel(PLAIN);
    LinuxI2cBus bus = open(kernel);
    bus.close();
    bus.close();

    assertThatThrownBy(() -> bus.write(0x28, REGISTER, 1)).hasMessage("i2c-3 is closed");
    assertThat(kernel.closes).isOne();
  }

  @Test
  void aFileThatIsNoBusIsClosedAgain() {
    FakeKernel kernel = new FakeKernel(PLAIN);
    kernel.functionsResult = -25;

    assertThatThrownBy(() -> open(kernel)).isInstanceOf(BusException.class);
    assertThat(kernel.closes).isOne();
  }

  @Test
  void aDeniedOpenNamesTheGroup() {
    FakeKernel kernel = new FakeKernel(PLAIN);
    kernel.openResult = -13;

    assertThatThrownBy(() -> open(kernel))
        .hasMessageStartingWith("permission denied for i2c-3; join the i2c group");
  }

  @Test
  void threadsNeverMixOneChipsAddressWithAnothersBytes() throws InterruptedException {
    FakeKernel kernel = new FakeKernel(SMBUS);
    LinuxI2cBus bus = open(kernel);
    Thread[] threads = new Thread[4];
    for (int i = 0; i < threads.length; i++) {
      byte[] own = {(byte) (0x20 + i)};
      threads[i] =
          new Thread(() -> IntStream.range(0, 500).forEach(n -> bus.write(own[0], own, 1)));
      threads[i].start();
    }
    for (Thread thread : threads) {
      thread.join();
    }

    assertThat(kernel.wire).hasSize(2000).allMatch(line -> line.matches("(2.): w \\1"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theRunningKernelsErrorsAreExplained(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "text");

    assertThatThrownBy(() -> LinuxI2cBus.open(folder.resolve("i2c-9")))
        .hasMessageStartingWith("no such bus: " + folder.resolve("i2c-9"))
        .hasMessageContaining("modprobe i2c-dev");
    assertThatThrownBy(() -> LinuxI2cBus.openForced(file))
        .hasMessageStartingWith(file + " is not an I2C bus");
    assertThatThrownBy(() -> LinuxI2cBus.open(folder))
        .hasMessageStartingWith(folder + " is not an I2C bus");
    assertThat(file).hasContent("text");
  }
}
