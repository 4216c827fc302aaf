package dev.regsmith.cli.format;

import dev.regsmith.runtime.chip.Transfer;
import dev.regsmith.runtime.chip.Transfer.Ending;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The export of one analyser in Saleae's Logic, with a row for each byte. Only a new packet number
 * shows that a transfer has ended, and some exports never change it.
 *
 * <pre>
 * Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK
 * 0.500100000000000,0,0x28,0x01,Write,ACK
 *
 * Time [s],Packet ID,MOSI,MISO
 * </pre>
 */
final class SaleaePackets implements Format {
  private static final List<String> I2C =
      List.of("time[s]", "packetid", "address", "data", "read/write", "ack/nak");

  private final OptionalLong pause;
  private final I2cEvents i2c;
  private final SpiBytes spi;
  private List<String> headings = I2C;
  private boolean headed;
  private @Nullable CsvRow recognised;

  /** What the rows of the open transfer have in common; empty if none is open. */
  private String open = "";

  private String packet = "";
  private long previous;

  /** Whether packet numbers differ, and else the extremes of the time between joined bytes. */
  private boolean numbered;

  private long shortest = Long.MAX_VALUE;
  private long longest;
  private Line.@Nullable Token latest;

  SaleaePackets(Traffic traffic, OptionalLong pause) {
    this.pause = pause;
    this.i2c = new I2cEvents(traffic, Traffic.ANY_BUS, Traffic.AddressForm.MAYBE_SHIFTED);
    this.spi = new SpiBytes(traffic, Traffic.ANY_BUS);
  }

  @Override
  public boolean recognises(Line line) {
    if (!CsvRow.hasCells(line)) {
      return false;
    }
    CsvRow row = new CsvRow(line);
    recognised = row;
    // A row that has its time or its direction is one, however damaged the rest is.
    String direction = row.word(headings.indexOf("read/write"));
    return isHeading(row)
        || (row.size() >= headings.size() - 1
            && (direction.equals("read") || direction.equals("write")))
        || ((headed || !open.isEmpty())
            && (row.nanos(timeColumn()) != Transfer.NO_TIME
                || Hex.isNumber(row.word(headings.indexOf("mosi")))
                || Hex.isNumber(row.word(headings.indexOf("miso")))));
  }

  private static boolean isHeading(CsvRow row) {
    return (row.hasWord("packet id") || row.hasWord("packet_id") || row.hasWord("packetid"))
        && row.headings().stream().anyMatch(heading -> heading.startsWith("time"));
  }

  private int timeColumn() {
    return Math.max(headings.indexOf("time[s]"), headings.indexOf("time"));
  }

  @Override
  public void read(Line line) {
    CsvRow row = Objects.requireNonNull(recognised);
    if (isHeading(row)) {
      finish();
      headings = row.headings();
      headed = true;
      return;
    }
    long time = row.nanos(timeColumn());
    if (time == Transfer.NO_TIME) {
      throw row.cell(timeColumn()).refuse("expected seconds", "give the export as Logic wrote it");
    }
    String id = row.word(headings.indexOf("packetid"));
    String direction = row.word(headings.indexOf("read/write"));
    boolean onSpi = headings.contains("mosi") || headings.contains("miso");
    if (!onSpi && !direction.equals("read") && !direction.equals("write")) {
      throw row.cell(headings.indexOf("read/write"))
          .refuse("expected Read or Write", CsvRow.RADIX_HINT);
    }
    boolean addressOnly = !onSpi && row.word(headings.indexOf("data")).isEmpty();
    if (!addressOnly) {
      numbered |= !packet.isEmpty() && !id.isEmpty() && !id.equals(packet);
      packet = id.isEmpty() ? packet : id;
    }
    String key = id + "," + direction + "," + row.word(headings.indexOf("address"));
    boolean starts =
        addressOnly
            || !key.equals(open)
            || (pause.isPresent() && time - previous >= pause.getAsLong());
    if (!starts && !direction.equals("read")) {
      shortest = Math.min(shortest, time - previous);
      latest = time - previous > longest ? row.cell(timeColumn()) : latest;
      longest = Math.max(longest, time - previous);
    }
    open = key;
    previous = time;
    if (onSpi) {
      if (starts) {
        spi.open(line.number(), time);
      }
      spi.add(row, headings.indexOf("mosi"), headings.indexOf("miso"), time);
    } else {
      i2c(line, row, starts, addressOnly, direction.equals("read"));
    }
  }

  private void i2c(Line line, CsvRow row, boolean starts, boolean addressOnly, boolean read) {
    int value = addressOnly ? 0 : row.oneByte(headings.indexOf("data"));
    if (starts) {
      i2c.address(line.number(), previous, row.address(headings.indexOf("address")), read);
    }
    if (!addressOnly) {
      i2c.data(line.number(), previous, value);
    }
    String ack = row.word(Math.max(headings.indexOf("ack/nak"), headings.indexOf("ack/nack")));
    if (ack.equals("nak") || ack.equals("nack")) {
      i2c.nack();
      // The last byte of a read is not acknowledged, so the next starts another.
      open = read ? "," : open;
    }
  }

  @Override
  public void finish() {
    // A new transfer puts an address byte, or a pulse of the chip select, between two bytes.
    if (!numbered && pause.isEmpty() && latest != null && longest >= 2 * shortest) {
      throw latest.refuse(
          "this export does not number its packets, so this byte may start a new transfer",
          "export Logic 2's data table instead, or give the time between bytes that starts one, as in --pause 150us");
    }
    // Logic numbers a packet when it ends.
    boolean cut = numbered && open.startsWith(",");
    spi.close(cut ? Ending.CUT : Ending.COMPLETE);
    if (cut) {
      i2c.cut();
    }
    i2c.finish();
    open = "";
  }
}
