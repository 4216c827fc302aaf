package dev.regsmith.cli.decode;

import dev.regsmith.cli.shell.Word;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.number.Numbers;
import dev.regsmith.runtime.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Transfers as {@code --trace} prints them and {@code i2ctransfer} takes them. */
final class TraceLines {
  private static final Pattern MESSAGE = Pattern.compile("(?i)([wr])(\\d{1,5})(?:@(\\w+))?");
  private static final Pattern START = Pattern.compile("(?i)[wr]\\d+@.*");

  /**
   * One transfer.
   *
   * @param chip its I²C address, or {@code Engine.NO_ADDRESS} for an SPI frame
   * @param answer as many of the bytes read as are known
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Transfer(Word at, int chip, byte[] out, int readLength, byte[] answer) {}

  private final List<Transfer> transfers = new ArrayList<>();

  List<Transfer> transfers() {
    return transfers;
  }

  /** Takes a line in, if it holds transfers, or the answer that {@code i2ctransfer} printed. */
  boolean accept(Word line) {
    List<Word> words = Tokens.words(line);
    if (words.size() > 1 && words.get(0).text().equalsIgnoreCase("spi")) {
      transfers.add(
          new Transfer(
              line, Engine.NO_ADDRESS, bytes(words.subList(1, words.size())), 0, new byte[0]));
      return true;
    }
    for (int i = 0; i < words.size(); i++) {
      if (START.matcher(words.get(i).text()).matches()) {
        messages(words.subList(i, words.size()));
        return true;
      }
    }
    return answer(line, words);
  }

  private void messages(List<Word> words) {
    int chip = 0;
    boolean written = false;
    for (int i = 0; i < words.size(); ) {
      Word word = words.get(i++);
      Matcher message = MESSAGE.matcher(word.text());
      if (!message.matches()) {
        throw bad(word, "expected a message such as w1@0x28 or r2");
      }
      int length = Integer.parseInt(message.group(2));
      if (message.group(3) != null) {
        int next = number(word.part(message.start(3), message.end(3)), 0x7F);
        written &= next == chip;
        chip = next;
      }
      boolean write = message.group(1).equalsIgnoreCase("w");
      if (write && i + length > words.size()) {
        throw bad(
            word, "this announces " + length + " bytes, but " + (words.size() - i) + " follow");
      } else if (write) {
        transfers.add(
            new Transfer(word, chip, bytes(words.subList(i, i + length)), 0, new byte[0]));
        i += length;
      } else {
        byte[] out = written ? transfers.remove(transfers.size() - 1).out : new byte[0];
        transfers.add(new Transfer(word, chip, out, length, new byte[0]));
      }
      written = write;
    }
  }

  private boolean answer(Word line, List<Word> words) {
    Transfer last = transfers.isEmpty() ? null : transfers.get(transfers.size() - 1);
    if (last == null
        || last.answer.length == last.readLength
        || !words.stream().allMatch(word -> word.text().matches("(?i)0x\\p{XDigit}+"))) {
      return false;
    }
    if (words.size() != last.readLength) {
      throw bad(line, "the read asked for " + last.readLength + " bytes, not " + words.size());
    }
    transfers.set(
        transfers.size() - 1,
        new Transfer(last.at, last.chip, last.out, last.readLength, bytes(words)));
    return true;
  }

  private static byte[] bytes(List<Word> words) {
    byte[] bytes = new byte[words.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) number(words.get(i), 0xFF);
    }
    return bytes;
  }

  private static int number(Word word, int most) {
    return (int)
        Numbers.bounded(word.text(), word.at(), most == 0xFF ? "a byte" : "an address", 0, most);
  }

  private static Refusal bad(Word word, String message) {
    return word.refuse(
        Problem.BAD_VALUE,
        message,
        "a transfer reads `w3@0x28 0x00 0xff 0x4e` or `w1@0x28 0x05 r2`");
  }
}
