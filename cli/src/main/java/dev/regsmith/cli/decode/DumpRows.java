package dev.regsmith.cli.decode;

import dev.regsmith.cli.shell.Failure;
import dev.regsmith.cli.shell.Word;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.model.ChipMap.Placed;
import dev.regsmith.generator.number.Numbers;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rows that {@code i2cdump} prints, in its byte and word modes. */
final class DumpRows {
  private static final Pattern ROW = Pattern.compile("\"?(\\p{XDigit}{1,2}):(?=[\\s,;\"]|$).*");
  private static final Pattern HEADER = Pattern.compile("\\W*0\\W+[18]\\W.*\\W[eE7]\\W+[fF]\\b.*");

  /** Each cell's bytes in their order on the wire; none where the chip did not answer. */
  private final Map<Long, byte[]> cells = new TreeMap<>();

  static boolean isHeader(Word line) {
    return HEADER.matcher(line.text()).matches();
  }

  /** Takes a line in, if it is a row. */
  boolean accept(Word line) {
    Matcher row = ROW.matcher(line.text());
    if (!row.matches()) {
      return false;
    }
    long start = Long.parseLong(row.group(1), 16);
    List<Word> words = Tokens.words(line);
    if (words.size() == 1) {
      return true;
    }
    int digits = words.get(1).text().length() > 2 ? 4 : 2;
    int columns = 32 / digits;
    if (start % columns != 0) {
      throw bad(
          words.get(0), "a row of " + columns + " cells cannot start at " + Numbers.hex(start));
    }
    int column = blanks(words.get(0), words.get(1), digits);
    if (column == 0 && cells.containsKey(start - columns) && !cells.containsKey(start - 1)) {
      throw bad(
          words.get(0), "the row before this one has lost cells, or the spaces that place them");
    }
    for (int i = 1; i < words.size(); i++, column++) {
      boolean gutter = i > 1 && gap(words.get(i - 1), words.get(i)) > 3;
      // In byte mode the cells are followed by the same bytes as characters.
      if (digits == 2 && (gutter || column == columns) && isCharacters(line, words.get(i))) {
        break;
      }
      if (gutter || column >= columns) {
        throw bad(words.get(i), "this is outside the row's " + columns + " cells");
      }
      if (cells.put(start + column, bytes(words.get(i), digits)) != null) {
        throw bad(words.get(i), "address " + Numbers.hex(start + column) + " is in the dump twice");
      }
    }
    return true;
  }

  private static boolean isCharacters(Word line, Word first) {
    return line.at().offset() + line.text().length() - first.at().offset() <= 18;
  }

  /** Returns how many cells a dump of a range left blank at the start of a row. */
  private static int blanks(Word label, Word first, int digits) {
    int spaces = gap(label, first) - 1;
    if (spaces > 2 && spaces % (digits + 1) != 0) {
      throw bad(first, "this cell is not under a column");
    }
    return spaces / (digits + 1);
  }

  private static int gap(Word left, Word right) {
    return right.at().offset() - left.at().offset() - left.text().length();
  }

  private static byte[] bytes(Word cell, int digits) {
    if (cell.text().equalsIgnoreCase("X".repeat(digits))) {
      return new byte[0];
    }
    if (cell.text().length() != digits || !cell.text().chars().allMatch(HexFormat::isHexDigit)) {
      throw bad(cell, "expected " + digits + " hexadecimal digits or " + "X".repeat(digits));
    }
    int value = HexFormat.fromHexDigits(cell.text());
    // SMBus takes the first byte of a word as the low one.
    return Arrays.copyOf(new byte[] {(byte) value, (byte) (value >> 8)}, digits / 2);
  }

  private static Refusal bad(Word word, String message) {
    return word.refuse(
        Problem.BAD_VALUE, message, "give the output of one run of i2cdump, as it was printed");
  }

  boolean isEmpty() {
    return cells.isEmpty();
  }

  /** Adds the cells to an image. What selects a page or a layout may lie at any address. */
  void addTo(Image image) {
    if (cells.isEmpty()) {
      return;
    }
    if (image.map.chip().bus().addressWidth() != 8) {
      throw new Failure(
          "i2cdump sends 8-bit register addresses, which this chip does not take",
          "read it with `dump`");
    }
    Image first = new Image(image.map);
    image.readings.forEach(first::add);
    place(first, image);
    place(image, first);
    if (image.readings.stream()
        .anyMatch(
            r ->
                r.placed().register().span() == 1
                    && r.known().bitCount() == 8
                    && r.placed().register().width() > 8)) {
      image.note("a dump in byte mode holds only the first byte of a register; add `w` to i2cdump");
    }
  }

  private void place(Image image, Image context) {
    Placement placement = new Placement(image, context);
    cells.forEach(
        (address, bytes) -> {
          for (Placed placed : placement.candidates(address, Reading.Way.READ)) {
            if (bytes.length == 0) {
              image.note(
                  Numbers.hex(address) + " " + placed.path() + " is unknown: the read failed");
            } else {
              placement.put(placed, address, bytes, 0, Reading.Way.READ);
            }
          }
        });
  }
}
