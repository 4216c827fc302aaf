package dev.regsmith.cli.format;

import dev.regsmith.cli.format.Line.Token;
import java.util.HexFormat;
import java.util.List;

/**
 * One annotation of sigrok's I²C decoder, such as {@code Data write: 2F}.
 *
 * @param read the direction of an address or of data
 * @param value the byte of an address or of data
 */
record I2cAnnotation(Kind kind, int line, boolean read, int value) {
  /** The kinds, in the order in which they happen if they start at the same sample. */
  enum Kind {
    /** A bit, an ACK, or the direction that the address shows too. */
    REDUNDANT,
    NACK,
    STOP,
    START,
    ADDRESS,
    DATA,
    UNKNOWN
  }

  /** Reads the words of an annotation, or refuses a damaged one with a hint. */
  static I2cAnnotation of(Line line, List<Token> words, String hint) {
    Kind kind =
        switch (words.isEmpty() ? "" : words.get(0).text()) {
          case "Start" -> Kind.START;
          case "Stop" -> Kind.STOP;
          case "NACK" -> Kind.NACK;
          case "ACK", "Read", "Write", "0", "1" -> Kind.REDUNDANT;
          case "Address" -> Kind.ADDRESS;
          case "Data" -> Kind.DATA;
          default -> Kind.UNKNOWN;
        };
    if (kind != Kind.ADDRESS && kind != Kind.DATA) {
      return new I2cAnnotation(kind, line.number(), false, 0);
    }
    boolean read = words.size() == 3 && words.get(1).text().equals("read:");
    if (words.size() != 3 || !(read || words.get(1).text().equals("write:"))) {
      throw line.all().refuse("expected an annotation such as `Data write: 2F`", hint);
    }
    String digits = words.get(2).text();
    if (digits.length() != 2 || !Hex.isDigits(digits)) {
      throw words.get(2).refuse("expected 2 hexadecimal digits", hint);
    }
    return new I2cAnnotation(kind, line.number(), read, HexFormat.fromHexDigits(digits));
  }

  /** Passes it on to its bus, with the times at which it starts and ends. */
  void play(I2cEvents bus, long start, long end) {
    switch (kind) {
      case REDUNDANT -> {}
      case NACK -> bus.nack();
      case STOP -> bus.stop();
      case START -> bus.start();
      case ADDRESS -> bus.address(line, start, value, read);
      case DATA -> {
        if (bus.isOpen(read)) {
          bus.data(line, end, value);
        } else {
          bus.lost(line);
        }
      }
      case UNKNOWN -> bus.unknown(line);
    }
  }
}
