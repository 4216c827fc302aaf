package dev.regsmith.generator.grammar;

import dev.regsmith.generator.grammar.Key.Form;
import java.util.List;

/** Every key of the spec format. The reader and the JSON Schema both follow this table. */
public final class Grammar {
  /** The version of the format that this release reads. */
  public static final int FORMAT = 1;

  public static final Key ACCESS =
      choice("access", "Who may read and write.", "rw", "ro", "wo", "r/w", "r", "w");
  public static final Key BYTE_ORDER =
      choice("byte-order", "Which byte goes first on the wire.", "little", "big");
  public static final Key ADDRESSING =
      choice(
          "addressing",
          "What takes one address: a whole register, or each byte.",
          "register",
          "byte");
  public static final Key FAULT =
      choice(
          "fault", "Marks a fault flag: held until cleared, or live.", "latched", "live", "none");
  public static final Key ON_READ = choice("on-read", "What a read does.", "clear", "none");
  public static final Key ON_WRITE =
      choice(
          "on-write",
          "What a write does, if not to store.",
          "stores",
          "one-clears",
          "one-sets",
          "one-toggles",
          "zero-clears");

  public static final Key ENCODING =
      choice("encoding", "How its bits stand for a number, if not in binary.", "bcd", "linear11");
  public static final Key COVERS =
      choice("covers", "What each checksum is computed over.", "each-word", "answer", "smbus");
  public static final Key STAYS_OFF =
      choice("stays-off", "What stays off after the cause has gone.", "nothing", "channel", "chip");

  private static final Key CONSTANT =
      key("constant", Form.BOOLEAN, "Whether it never changes, so that it is read once.");
  private static final Key SETTING =
      key("setting", Form.BOOLEAN, "Whether write-only bits hold a setting.");
  private static final Key SIMULATED =
      key("simulated", Form.NUMBER, "The code that the simulator starts with.");
  private static final Key SETTLE =
      key("settle", Form.QUANTITY, "The time between a change and the next access.");
  private static final Key COMMIT =
      key("commit", Form.TEXT, "The register whose write makes it take effect.");
  private static final Key CHECKED =
      key("checksum", Form.BOOLEAN, "False if it goes without the bus's checksum.");
  private static final Key UNIT = key("unit", Form.TEXT, "The unit of the quantity, such as mA.");
  private static final Key MIN = key("min", Form.QUANTITY, "The lowest value allowed.");
  private static final Key MAX = key("max", Form.QUANTITY, "The highest value allowed.");
  private static final Key WIDTH = key("width", Form.NUMBER, "Its bits; a multiple of 8.");
  private static final Key INDEX = key("index", Form.NUMBERS, "The datasheet's numbers: 1..16.");
  private static final Key EXAMPLES =
      key("examples", Form.EXAMPLES, "The datasheet's own numbers, checked at every build.");

  static final Section TEXT =
      Section.of(
          "entry",
          key("summary", Form.TEXT, "One line of plain text."),
          key("description", Form.TEXT, "More plain text."));

  private static final Key RECOVERY =
      map(
          "recovery",
          Form.SECTION,
          "What the fault turns off, and until when.",
          Section.of(
              "recovery section",
              STAYS_OFF,
              key("when", Form.FORMULA, "The condition without which it recovers by itself."),
              key("restart", Form.TEXT, "The one-bit field whose going to 0 ends it."),
              key("reads-to-clear", Form.NUMBER, "How many reads clear the flag.")));

  private static final Section CODE =
      TEXT.with(
          "enum entry",
          key("name", Form.TEXT, "The name of the constant."),
          key("value", Form.QUANTITY, "The quantity that the code stands for."));

  private static final Section VALUE =
      TEXT.with(
          "value",
          key("signed", Form.BOOLEAN, "Whether it is two's complement."),
          ENCODING,
          map("enum", Form.CODES, "The meaning of each code; others are reserved.", CODE),
          key("range", Form.NUMBERS, "The codes that are valid as numbers: 1..100."),
          key("formula", Form.FORMULA, "The quantity that `code` stands for."),
          UNIT,
          EXAMPLES);

  private static final Section FIELD =
      VALUE.with(
          "field",
          key("bits", Form.NUMBER, "One bit, or the highest and lowest: 4:3."),
          ACCESS,
          key("default", Form.NUMBER, "The code after reset; unknown if left out."),
          FAULT,
          ON_READ,
          ON_WRITE,
          key("self-clearing", Form.BOOLEAN, "Whether a write starts an action and then clears."),
          key("trigger", Form.NUMBER, "The code that starts the action of a self-clearing bit."),
          new Key(
              "resets",
              Form.TEXT,
              "True if writing it resets the chip, or the one code that does.",
              null,
              List.of("true")),
          key("volatile", Form.BOOLEAN, "Whether hardware changes it too."),
          key("identity", Form.BOOLEAN, "Whether its default identifies the chip."),
          key("write-when", Form.FORMULA, "The condition under which it may change."),
          SETTLE,
          CONSTANT,
          new Key(
              "setting",
              Form.TEXTS,
              "Whether write-only or volatile bits hold a setting, or the codes of a volatile field that do.",
              null,
              List.of("true")),
          SIMULATED,
          COMMIT,
          key("write-last", Form.BOOLEAN, "Whether `restore` writes it after everything else."),
          RECOVERY);

  private static final Key FIELDS = map("fields", Form.NAMED, "The fields, by name.", FIELD);

  private static final Section ANY_REGISTER =
      TEXT.with(
          "register",
          WIDTH,
          ACCESS,
          key("reset", Form.NUMBER, "Its value after reset; checked against the defaults."),
          FIELDS,
          BYTE_ORDER,
          ADDRESSING,
          key("page", Form.NUMBER, "The page that shows it; every page if left out."),
          key("fifo", Form.BOOLEAN, "Whether it is the end of a queue of data."),
          key("counted", Form.BOOLEAN, "Whether its first byte counts the bytes that follow."),
          key("overlays", Form.TEXT, "The register whose address it shares."),
          key("when", Form.FORMULA, "The condition under which the address shows this layout."),
          SETTLE,
          CONSTANT,
          SETTING,
          SIMULATED,
          CHECKED,
          key("erase", Form.NUMBER, "The value that is written before every write."),
          key("also-writes", Form.TEXTS, "The registers in which a write here lands too."));

  private static final Key COMPOSITES =
      map(
          "composites",
          Form.NAMED,
          "Values that are spread over several fields.",
          VALUE.with(
              "composite",
              key("parts", Form.TEXTS, "Its fields, the most significant first."),
              COMMIT,
              key("read-order", Form.TEXTS, "Its registers, in the order of reading.")));

  private static final Key FLAGS =
      map(
          "flags",
          Form.NAMED,
          "Sets of one flag for each channel.",
          TEXT.with(
              "set of flags",
              INDEX,
              key("parts", Form.TEXTS, "Its fields, highest channel first; # is each index."),
              RECOVERY));

  private static final Section BLOCK =
      TEXT.with(
          "block",
          INDEX,
          key("address", Form.NUMBERS, "Where the first copy starts, or a list for every copy."),
          key("stride", Form.NUMBER, "How far the address moves from one index to the next."),
          map(
              "registers",
              Form.NAMED,
              "The registers of one copy.",
              ANY_REGISTER.with(
                  "register of a block",
                  key("offset", Form.NUMBER, "Its distance from the start of the copy."))),
          COMPOSITES,
          FLAGS);

  private static final Section PAYLOAD = TEXT.with("payload", WIDTH, FIELDS, SIMULATED);

  private static final Section COMMAND =
      TEXT.with(
          "command",
          key("code", Form.NUMBER, "What is sent in place of a register address."),
          key("code-width", Form.NUMBER, "The bits of the code; by default an address's."),
          BYTE_ORDER,
          map("fields", Form.NAMED, "The arguments that lie inside the code.", FIELD),
          map(
              "arguments",
              Form.SECTION,
              "The data that follows the code.",
              PAYLOAD.with(
                  "arguments section",
                  key("also-writes", Form.TEXTS, "The commands whose result this sets."))),
          map("result", Form.SECTION, "The data that the chip answers with.", PAYLOAD),
          key("takes", Form.FORMULA, "The longest time until it is done."),
          key("typically", Form.FORMULA, "The usual time until it is done."),
          key("resets", Form.BOOLEAN, "Whether it resets the chip."),
          CHECKED,
          key("unacknowledged", Form.BOOLEAN, "Whether the chip obeys it without acknowledging."),
          new Key(
              "setting",
              Form.TEXT,
              "Whether it makes a setting that a restore makes again, or the name of one that it shares.",
              null,
              List.of("true", "false")),
          key("ends", Form.TEXT, "The setting that it returns to its state after power-up."),
          key("probe", Form.BOOLEAN, "Whether it can be sent at any time to find the chip."),
          key("duplex", Form.BOOLEAN, "Whether the result comes back while it is sent."),
          key("start-bit", Form.BOOLEAN, "Whether the chip ignores zeros before its first 1."),
          key("ignored-bits", Form.NUMBER, "The bits of the code that the chip does not look at."));

  private static final Section STEP =
      Section.of(
          "step",
          key("set", Form.VALUES, "Writes fields, in this order."),
          key("ensure", Form.VALUES, "Writes those fields that the chip does not hold already."),
          key("send", Form.TEXT, "Sends a command."),
          key("call", Form.TEXT, "Runs another procedure."),
          key("with", Form.VALUES, "The arguments of `send` or `call`."),
          key("wait", Form.FORMULA, "Waits for a time."),
          key("until", Form.FORMULA, "Polls until a condition holds."),
          key("timeout", Form.FORMULA, "The time after which `until` gives up."),
          key("every", Form.FORMULA, "The time between polls; a twentieth of the timeout."),
          key("require", Form.FORMULA, "Throws unless a condition holds."),
          key("summary", Form.TEXT, "One line of plain text; for `require`, the message."));

  private static final Section PROCEDURE =
      TEXT.with(
          "procedure",
          map(
              "arguments",
              Form.NAMED_OR_SHORT,
              "What the caller passes, by name.",
              TEXT.with(
                  "argument",
                  key("like", Form.TEXT, "The field or fifo register whose type it has."),
                  key("range", Form.NUMBERS, "The whole numbers that it can be: 31..254."),
                  UNIT,
                  MIN,
                  MAX,
                  key("length", Form.NUMBER, "How many bytes it has."),
                  key("default", Form.TEXT, "Its value if it is left out."))),
          map("steps", Form.SECTIONS, "What is done, in order.", STEP),
          map(
              "finally",
              Form.SECTIONS,
              "The clean-up steps, which run even after a failure.",
              STEP),
          map(
              "gives",
              Form.NAMED_OR_SHORT,
              "The results, by name.",
              TEXT.with(
                  "result of a procedure",
                  key("formula", Form.FORMULA, "A field, an equation or any formula."),
                  UNIT)));

  private static final Section STRAP =
      TEXT.with(
          "strap",
          key("equation", Form.TEXT, "The equation for what the chip measures."),
          key("resistor", Form.TEXT, "The parameter of that equation which is chosen."),
          key("floating", Form.TEXT, "The choice with the pin left open."),
          map(
              "windows",
              Form.NAMED,
              "The values that select each choice.",
              TEXT.with(
                  "window",
                  MIN,
                  MAX,
                  key("above", Form.QUANTITY, "The lower end, not included."),
                  key("below", Form.QUANTITY, "The upper end, not included."))));

  private static final Section ADVICE =
      TEXT.with(
          "piece of advice",
          key("when", Form.FORMULA, "The settings to which it applies."),
          key("expect", Form.FORMULA, "What should then hold."));

  /** The keys at the top of a file. */
  public static final Section SPEC =
      TEXT.with(
          "spec",
          key("format", Form.NUMBER, "The version of the spec format: 1."),
          key("chip", Form.TEXT, "The chip's name."),
          key("extends", Form.TEXT, "A catalogue name, or a path relative to this file."),
          key("family", Form.TEXT, "Chips of one family get a shared interface."),
          key("kind", Form.TEXT, "What sort of chip it is, in one or two words."),
          key("sources", Form.TEXTS, "What the spec was taken from."),
          map(
              "datasheet",
              Form.SECTION,
              "The document that this spec follows.",
              TEXT.with(
                  "datasheet section",
                  key("vendor", Form.TEXT, "Who makes the chip."),
                  key("revision", Form.TEXT, "The document's revision."),
                  key("date", Form.TEXT, "The document's date."))),
          map("bus", Form.SECTION, "How the chip is reached.", BusGrammar.BUS),
          map(
              "units",
              Form.NAMED,
              "Units beyond the built-in ones, by symbol.",
              TEXT.with(
                  "unit",
                  key("name", Form.TEXT, "The word for it in method names."),
                  key("equals", Form.QUANTITY, "What one of it is in a known unit."))),
          map(
              "parameters",
              Form.NAMED,
              "What the board decides.",
              TEXT.with(
                  "parameter",
                  UNIT,
                  MIN,
                  MAX,
                  key("default", Form.QUANTITY, "Its value until another is given."))),
          key("tables", Form.LISTS, "Lists of numbers that a formula can index from 0, by name."),
          map(
              "equations",
              Form.NAMED,
              "The datasheet's design equations.",
              TEXT.with(
                  "equation",
                  key("formula", Form.FORMULA, "The right-hand side, with units."),
                  UNIT,
                  MIN,
                  MAX,
                  EXAMPLES)),
          map("straps", Form.NAMED, "Pins at which a resistor selects a choice.", STRAP),
          map(
              "registers",
              Form.NAMED,
              "The registers, by name.",
              ANY_REGISTER.with(
                  "register", key("address", Form.NUMBER, "Its address, or `none`."))),
          COMPOSITES,
          FLAGS,
          map("blocks", Form.NAMED, "Registers that are repeated.", BLOCK),
          map("commands", Form.NAMED, "Codes that make the chip do or tell something.", COMMAND),
          map("procedures", Form.NAMED, "The datasheet's sequences of steps.", PROCEDURE),
          map("advice", Form.NAMED, "Recommendations that `validate` checks.", ADVICE),
          map("limits", Form.NAMED, "Ratings that `calc` warns of.", ADVICE.with("limit")),
          key("errata", Form.TEXTS, "Where the datasheet is wrong, and what this spec chose."));

  private Grammar() {}

  static Key key(String name, Form form, String help) {
    return new Key(name, form, help, null, List.of());
  }

  static Key map(String name, Form form, String help, Section section) {
    return new Key(name, form, help, section, List.of());
  }

  private static Key choice(String name, String help, String... choices) {
    return new Key(name, Form.CHOICE, help, null, List.of(choices));
  }
}
