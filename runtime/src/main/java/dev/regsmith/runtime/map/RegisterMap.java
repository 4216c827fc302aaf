package dev.regsmith.runtime.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that the engine and the simulator know of a chip. Only the parser changes it. */
public final class RegisterMap {
  public String chip = "";
  public boolean autoIncrement;
  public long powerUpNanos;
  public @Nullable Framing i2c;
  public @Nullable Framing spi;

  /** Registers, values, faults and commands are numbered in the order of their lines. */
  public final List<Register> registers = new ArrayList<>();

  public final List<Value> values = new ArrayList<>();
  public final List<Fault> faults = new ArrayList<>();
  public final List<Command> commands = new ArrayList<>();
  public final List<Rule> advice = new ArrayList<>();

  /** Every word, by its slot. */
  public final List<Word> words = new ArrayList<>();

  /** The codes by which the chip is recognised. */
  public final List<Condition.In> identity = new ArrayList<>();

  public @Nullable Value pageSelector;

  private final Map<Long, List<Register>> byAddress = new HashMap<>();

  RegisterMap() {}

  /** Reads a description, which may come in pieces because a string constant has a size limit. */
  public static RegisterMap parse(List<String> description) {
    return new DescriptionParser().parse(description);
  }

  /** Returns the registers that take an address, on any page and in any layout. */
  public List<Register> at(long address) {
    return byAddress.getOrDefault(address, List.of());
  }

  /** Returns the number of bytes in the widest register. */
  public int widest() {
    return registers.stream().mapToInt(register -> register.bytes).max().orElse(1);
  }

  /** Returns the order in which registers are visited when any would do: as bursts run. */
  public static Comparator<Register> ascending() {
    return Comparator.<Register>comparingLong(r -> r.page).thenComparingLong(r -> r.address);
  }

  void add(Register register) {
    registers.add(register);
    for (int i = 0; i < register.span; i++) {
      List<Register> others =
          byAddress.computeIfAbsent(register.address + i, address -> new ArrayList<>(1));
      for (Register other : others) {
        if (other.page == register.page) {
          other.addLayout(register);
          register.addLayout(other);
        }
      }
      others.add(register);
    }
  }
}
