package dev.regsmith.cli.format;

import dev.regsmith.cli.format.Line.Token;
import dev.regsmith.runtime.chip.Transfer;
import dev.regsmith.runtime.chip.Transfer.Ending;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Holds the SPI annotations of a PulseView export, and plays its frames in the order of time. Only
 * the rows of transfers show where frames end; a frame's MOSI and MISO start at the same sample.
 */
final class PulseViewSpi {
  private static final byte[] NOTHING = {};

  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Held(int line, long lastSample, long[] words) {}

  /** What the export has of one data line. */
  private static final class Direction {
    private final SortedMap<Long, Held> transfers = new TreeMap<>();

    /** The first annotation of a single word or bit. */
    private @Nullable Line firstPiece;
  }

  private final Traffic traffic;
  private final OptionalDouble sampleRate;
  private Direction mosi = new Direction();
  private Direction miso = new Direction();
  private String file = "";

  /** The decoder drops leading zeros, so the longest word gives the width of all. */
  private int wordBytes = 1;

  PulseViewSpi(Traffic traffic, OptionalDouble sampleRate) {
    this.traffic = traffic;
    this.sampleRate = sampleRate;
  }

  /** Takes an annotation of a row such as {@code mosi transfers}. */
  void add(Line line, PulseView.Samples samples, String row, List<Token> tokens) {
    file = line.file();
    Direction direction = row.startsWith("mosi") ? mosi : miso;
    if (!row.contains("transfer")) {
      direction.firstPiece = direction.firstPiece == null ? line : direction.firstPiece;
      return;
    }
    SpiFrames.requireWords(tokens, PulseView.HINT);
    tokens.forEach(word -> wordBytes = Math.max(wordBytes, (word.text().length() + 1) / 2));
    long[] words =
        tokens.stream().mapToLong(word -> HexFormat.fromHexDigitsToLong(word.text())).toArray();
    Held same =
        direction.transfers.putIfAbsent(
            samples.first(), new Held(line.number(), samples.last(), words));
    if (same != null && !Arrays.equals(same.words, words)) {
      throw PulseView.clash(file, line.number(), same.line);
    }
  }

  void finish() {
    requireTransfers(mosi);
    requireTransfers(miso);
    TreeSet<Long> starts = new TreeSet<>(mosi.transfers.keySet());
    starts.addAll(miso.transfers.keySet());
    for (long start : starts) {
      Held sent = mosi.transfers.get(start);
      Held received = miso.transfers.get(start);
      if (sent != null && received != null && sent.words.length != received.words.length) {
        throw PulseView.clash(file, received.line, sent.line);
      }
      play(
          start,
          Objects.requireNonNull(sent == null ? received : sent),
          bytes(sent),
          bytes(received));
    }
    mosi = new Direction();
    miso = new Direction();
  }

  private static void requireTransfers(Direction direction) {
    if (direction.firstPiece != null && direction.transfers.isEmpty()) {
      throw direction
          .firstPiece
          .all()
          .refuse(
              "the export has this line's single words or bits, but does not show where frames end",
              "give the SPI decoder a CS# channel, and export its rows `MOSI transfers` and `MISO transfers`");
    }
  }

  private byte[] bytes(@Nullable Held transfer) {
    return transfer == null ? NOTHING : SpiLines.bytes(transfer.words, wordBytes);
  }

  private void play(long start, Held first, byte[] out, byte[] in) {
    if (start == 0) {
      traffic.remark(Traffic.Remark.EARLY, first.line);
    }
    Transfer.Place place =
        new Transfer.Place(
            first.line, Sigrok.time(start, sampleRate), Sigrok.time(first.lastSample, sampleRate));
    traffic.transfer(
        Traffic.ANY_BUS,
        Traffic.AddressForm.SEVEN_BITS,
        Transfer.frame(place, out, in, start == 0 ? Ending.CUT : Ending.COMPLETE));
  }
}
