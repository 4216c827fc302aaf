package dev.regsmith.generator.read;

import dev.regsmith.generator.diagnostic.Limit;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.diagnostic.Refusal;
import dev.regsmith.generator.grammar.Grammar;
import dev.regsmith.generator.model.Access;
import dev.regsmith.generator.model.Field;
import dev.regsmith.generator.model.Given;
import dev.regsmith.generator.model.Register;
import dev.regsmith.generator.number.Numbers;
import dev.regsmith.generator.syntax.Node;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads registers and the payloads of commands, with the bus section's defaults. */
final class RegisterReader {
  private static final long HIGHEST_ADDRESS = 0xFFFFFFFFL;

  private final int defaultWidth;
  private final Optional<Integer> defaultOrder;
  private final int defaultAddressing;
  private boolean orderReported;

  RegisterReader(Entries bus) {
    this.defaultWidth =
        bus.context
            .diagnostics
            .attempt(() -> bus.width("register-width", 8, Limit.REGISTER_BITS.most()))
            .orElse(Long.SIZE);
    this.defaultOrder = bus.choice(Grammar.BYTE_ORDER);
    this.defaultAddressing = bus.choice(Grammar.ADDRESSING).orElse(0);
    this.orderReported = bus.has("byte-order");
  }

  static Given<Long> address(Node node, String key) {
    return new Given<>(Entries.number(node, key, 0, HIGHEST_ADDRESS), node.at());
  }

  /** Reads a register whose place is under {@code addressKey}. */
  Register register(Entries entries, String addressKey, Names names) {
    Optional<Given<Long>> address =
        entries.context.diagnostics.attempt(() -> address(entries.require(addressKey), addressKey));
    Access access = entries.access().orElse(Access.RW);
    Register register =
        read(entries, entries, address.orElse(new Given<>(0L, entries.at)), access, names);
    if (address.isEmpty()) {
      throw Refusal.alreadyReported();
    }
    return register;
  }

  /** Reads the arguments or the result of a command, if it has them. */
  @Nullable Register payload(Entries command, String key, Access access) {
    if (!command.has(key)) {
      return null;
    }
    Node node = command.require(key);
    Entries entries = new Entries(command.context, command.name + " " + key, node.at(), node);
    return read(entries, command, new Given<>(0L, node.at()), access, Names.top(command.context));
  }

  private Register read(
      Entries entries, Entries owner, Given<Long> address, Access access, Names outer) {
    int width = entries.width("width", defaultWidth, Limit.REGISTER_BITS.most());
    Names names = outer.within(entries.name);
    Given<BigInteger> reset =
        entries.get("reset", node -> reset(entries, node, width)).orElse(null);
    FieldReader reader = new FieldReader(entries, width, access, reset, names);
    boolean fifo = entries.flag("fifo");
    List<Field> fields = entries.each("fields", Limit.FIELDS_IN_REGISTER, reader::read);
    boolean bare = entries.section("fields").size() == 0;
    boolean readable = false;
    boolean writable = false;
    for (Field field : fields) {
      readable |= !field.reserved() && field.access().readable();
      writable |= !field.reserved() && field.access().writable();
    }
    return new Register(
        entries.heading(),
        address,
        width,
        readable || writable ? Access.of(readable, writable) : access,
        littleEndian(owner, width),
        !fifo && entries.choice(Grammar.ADDRESSING).orElse(defaultAddressing) == 1,
        entries.get("page", node -> address(node, "page")).orElse(null),
        fifo,
        entries.reference("overlays"),
        entries.get("when", outer::condition).orElse(null),
        reset == null ? null : withVariantDefaults(entries.context, reset, fields),
        bare && !fifo ? List.of(reader.whole()) : fields,
        bare);
  }

  private static Given<BigInteger> reset(Entries register, Node node, int width) {
    BigInteger value = Numbers.parse(node.scalar().text(), width, node.at());
    if (value.signum() < 0 || value.bitLength() > width) {
      throw new Refusal(
          Problem.DEFAULT_TOO_WIDE,
          node.at(),
          "the reset value does not fit the " + width + " bits of " + register.name,
          "a wider register needs a `width`");
    }
    return new Given<>(value, node.at());
  }

  /** A variant that changes a default need not restate the reset value that it inherits. */
  private static Given<BigInteger> withVariantDefaults(
      Context context, Given<BigInteger> reset, List<Field> fields) {
    BigInteger value = reset.value();
    for (Field field : fields) {
      Given<BigInteger> initial = field.initial();
      if (initial != null && context.overrides(initial.at(), reset.at())) {
        value = value.andNot(field.mask()).or(initial.value().shiftLeft(field.lsb()));
      }
    }
    return new Given<>(value, reset.at());
  }

  private boolean littleEndian(Entries entries, int width) {
    Optional<Integer> order = entries.choice(Grammar.BYTE_ORDER).or(() -> defaultOrder);
    if (width > 8
        && order.isEmpty()
        && !orderReported
        && !entries.has("byte-order")
        && !entries.flag("fifo")) {
      orderReported = true;
      entries.context.diagnostics.add(
          Problem.MISSING_BYTE_ORDER,
          entries.at,
          entries.name + " has " + width + " bits, but no byte order is given",
          "add `byte-order: little` or `big` under `bus`, or here");
    }
    return width > 8 && order.orElse(1) == 0;
  }
}
