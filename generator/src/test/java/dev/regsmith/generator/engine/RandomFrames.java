package dev.regsmith.generator.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A spec with random frames. It spells out their headers bit by bit, apart from the engine. */
final class RandomFrames {
  /** Gives the bits of a part as text. */
  private interface Bits {
    String of(long address, int length);
  }

  private record Part(String yaml, Bits bits) {}

  final boolean spi;
  final int chip;

  /** The addresses of the registers. The first is that of a FIFO. */
  final List<Long> addresses = new ArrayList<>();

  private final Random random;
  private final int addressBits;

  /** How many more bits of the address lie in the I²C address. */
  private final int selectBits;

  private final boolean carriesChip;
  private final List<Part> read;
  private final List<Part> write;

  RandomFrames(Random random) {
    this.random = random;
    this.spi = random.nextInt(3) > 0;
    this.carriesChip = spi && random.nextInt(3) == 0;
    this.chip = spi ? (carriesChip ? random.nextInt(4) : 0) : 0x50;
    this.addressBits = 3 + random.nextInt(random.nextBoolean() ? 3 : 12);
    this.selectBits = spi ? 0 : random.nextInt(4);
    random.longs(0, 1L << (addressBits + selectBits)).distinct().limit(5).forEach(addresses::add);
    this.read = frame(true);
    this.write = frame(false);
  }

  private List<Part> frame(boolean reads) {
    List<Part> parts = new ArrayList<>();
    int split = random.nextInt(addressBits);
    parts.add(address(addressBits - 1, split));
    if (split > 0) {
      parts.add(address(split - 1, 0));
    }
    if (carriesChip) {
      parts.add(new Part("chip 1:0", (address, length) -> binary(chip, 2)));
    }
    if (random.nextBoolean()) {
      parts.add(new Part("burst", (address, length) -> length > 1 ? "1" : "0"));
    }
    if (random.nextBoolean()) {
      parts.add(new Part("advance", (address, length) -> "0"));
    }
    int used = 1 + spell(parts, 0, 1).length();
    for (int left = Math.floorMod(-used, 8) + 8 * random.nextInt(2); left > 0; ) {
      int width = 1 + random.nextInt(left);
      String bits = binary(random.nextLong(), width);
      parts.add(
          random.nextBoolean()
              ? new Part("0b" + bits, (address, length) -> bits)
              : new Part("ignored " + width, (address, length) -> "0".repeat(width)));
      left -= width;
    }
    Collections.shuffle(parts, random);
    parts.add(0, new Part(reads ? "0b1" : "0b0", (address, length) -> reads ? "1" : "0"));
    boolean plain = parts.stream().noneMatch(part -> part.yaml.equals("burst"));
    parts.add(new Part("data", (address, length) -> ""));
    if (reads && spi && plain && spell(parts, 0, 1).length() == 8 && random.nextBoolean()) {
      parts.add(new Part("repeat", (address, length) -> ""));
    }
    return parts;
  }

  private static Part address(int high, int low) {
    return new Part(
        "address " + high + ":" + low, (address, length) -> binary(address >> low, high - low + 1));
  }

  private static String binary(long value, int width) {
    return Long.toBinaryString(1L << width | value & ((1L << width) - 1)).substring(1);
  }

  private static String spell(List<Part> parts, long address, int length) {
    return parts.stream().map(part -> part.bits.of(address, length)).collect(Collectors.joining());
  }

  boolean isFifo(int register) {
    return register == 0;
  }

  /** Returns the bytes that come before some bytes of a register's data. */
  byte[] header(boolean reads, int register, int length) {
    String bits = spell(reads ? read : write, addresses.get(register), length);
    byte[] bytes = new byte[bits.length() / 8];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Integer.parseInt(bits.substring(8 * i, 8 * i + 8), 2);
    }
    return bytes;
  }

  String yaml() {
    StringBuilder yaml = new StringBuilder("format: 1\nchip: Any\nbus:\n");
    yaml.append(spi ? "  spi:\n" : "  i2c:\n");
    yaml.append("    read: ").append(read.stream().map(Part::yaml).toList()).append('\n');
    yaml.append("    write: ").append(write.stream().map(Part::yaml).toList()).append('\n');
    if (selectBits > 0) {
      yaml.append(
          "    device-select: [chip 6:%d, address %d:%d]\n"
              .formatted(selectBits, addressBits + selectBits - 1, addressBits));
    }
    yaml.append("registers:\n");
    for (int i = 0; i < addresses.size(); i++) {
      String kind = isFifo(i) ? "fifo: true" : "fields: {V: {bits: 7:0, volatile: true}}";
      yaml.append("  R%d: {address: %d, %s}\n".formatted(i, addresses.get(i), kind));
    }
    return yaml.toString();
  }
}
