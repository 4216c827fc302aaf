package dev.regsmith.generator.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.generator.Generated;
import dev.regsmith.generator.Specs;
import dev.regsmith.generator.json.Json;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.model.Encoding;
import dev.regsmith.runtime.I2cBus;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import dev.regsmith.runtime.sim.Simulator;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random valid specs, named and worded to trip the generator, compile and round-trip values. */
class HostileSpecTest {
  private static final List<String> NAMES =
      List.of(
          ("IF CLASS DEFAULT TRUE NULL INT VAR YIELD RECORD STRING OBJECT LIST SET MATH DOUBLE LONG OVERRIDE FAULT KIND"
                  + " ACCESS BUILDER ENGINE DRIVER REQUIRE SCALE FLAGS COPIES CLOCK BUS READ WRITE MODIFY RAW OF RESET BITS"
                  + " REPLACE VALUE VALUES CODE NAME FIELD REGISTER HASH HASH_CODE TO_STRING WAIT GET_CLASS BATCH RESTORE"
                  + " FAULTS TAKE_FAULTS X WITH_X IS_X X_CODE X_OFF IS_X_OFF X_MILLIVOLTS GET_X SET_X 2X_MODE MIX/AD 1.8V"
                  + " Größe 温度 D+ D- a$b $L q\"q b\\u000a */ <b>x {@link x%20y NUL AUX CON chips dev java BigInteger OTHER"
                  + " QUANTITY SERIES CANDIDATE WINDOWS ADDRESS CACHED BUILD COPY 7 ../up")
              .replace(" */ ", " e*/ ")
              .split(" "));
  private static final List<String> TEXTS =
      List.of(
          "*/",
          "/*",
          "\\u000a",
          "C:\\users",
          "@param",
          "{@code",
          "<b>",
          "</p>",
          "$L",
          "$",
          "a|b",
          "&#",
          "\"\"\"",
          "\n\n",
          "\n * ",
          "\t",
          "\0",
          "\u2028",
          "µΩ😀",
          "\uD800",
          ".",
          "%s");

  private Random random;

  @Property(seed = "20261220", tries = 6, shrinking = ShrinkingMode.OFF)
  void compilesWithoutWarningsAndRoundTrips(@ForAll long seed) throws Exception {
    random = new Random(seed);
    Iterator<String> names = names();
    String family = names.next();
    List<ChipMap> chips = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      long twins = random.nextLong();
      for (int twin = 0; twin < 2; twin++) {
        random = new Random(twins);
        chips.add(Specs.map(Json.write(spec(names.next(), i == 0 ? family : null))));
      }
    }

    Generated code = Generated.of(chips);

    for (ChipMap map : chips) {
      roundTrip(map, code);
    }
  }

  private Map<String, Object> spec(String chip, String family) {
    Iterator<String> members = names();
    Iterator<String> design = names();
    String resistor = design.next();
    String equation = design.next();
    Map<String, Object> spec =
        entry(
            "format", 1, "chip", chip, "bus", Map.of("byte-order", pick(List.of("big", "little"))));
    spec.put("parameters", Map.of(resistor, entry("unit", "kΩ")));
    spec.put(
        "equations", Map.of(equation, entry("formula", "1 mA * `" + resistor + "`", "unit", "V")));
    spec.put(
        "straps",
        Map.of(
            pick(NAMES),
            entry(
                "equation",
                equation,
                "resistor",
                resistor,
                "floating",
                design.next(),
                "windows",
                Map.of(design.next(), entry("max", "1 V")))));
    Map<String, Object> registers = new LinkedHashMap<>();
    for (int address = 0; address < 5; address++) {
      registers.put(members.next(), register("address", address, equation));
    }
    String whole = members.next();
    registers.put(whole, entry("address", 5));
    registers.put(members.next(), entry("address", 6, "fifo", true));
    registers.put(
        members.next(),
        entry(
            "address",
            7,
            "access",
            "ro",
            "fields",
            Map.of(pick(NAMES), entry("bits", 0, "fault", "live"))));
    spec.put("registers", registers);
    spec.put(
        "composites",
        Map.of(
            members.next(),
            entry("parts", List.of(whole + ".VALUE"), "enum", Map.of("0", pick(NAMES)))));
    spec.put(
        "flags",
        Map.of(members.next(), entry("index", "1..8", "parts", List.of(whole + ".VALUE"))));
    spec.put(
        "blocks",
        Map.of(
            members.next(),
            entry(
                "index",
                "1..2",
                "address",
                16,
                "stride",
                1,
                "registers",
                Map.of(pick(NAMES), register("offset", 0, equation)))));
    spec.put(
        "commands",
        Map.of(
            members.next(),
            entry(
                "code",
                0x80,
                "arguments",
                register("width", 8, null),
                "result",
                register("width", 8, null))));
    if (family != null) {
      spec.put("family", family);
    }
    return spec;
  }

  private Map<String, Object> register(String key, int number, String equation) {
    int width = equation == null ? number : pick(List.of(8, 16, 32, 64, 144));
    Map<String, Object> fields = new LinkedHashMap<>();
    Iterator<String> names = names();
    for (int lsb = 0; lsb < width && fields.size() < 8; ) {
      int bits = Math.min(width - lsb, pick(List.of(1, 1, 2, 3, 7, 12, 31, 32, 33, 64, 70)));
      Map<String, Object> field =
          entry("bits", (lsb + bits - 1) + ":" + lsb, "signed", bits > 1 && random.nextInt(4) == 0);
      Iterator<String> constants = names();
      switch (bits > 40 ? 9 : random.nextInt(6)) {
        case 0 ->
            field.put(
                "enum",
                Map.of(
                    "0x0",
                    entry("name", constants.next()),
                    "0x1",
                    entry("name", constants.next(), "value", "2 V")));
        case 1 ->
            field.putAll(
                Map.of(
                    "formula",
                    "code * 2 mV",
                    "unit",
                    "mV",
                    "enum",
                    Map.of("0x0", entry("name", pick(List.of("OFF", constants.next()))))));
        case 2 ->
            field.putAll(
                equation == null || equation.equalsIgnoreCase("code")
                    ? Map.of()
                    : Map.of("formula", "code * `" + equation + "`", "unit", "V"));
        default -> field.put("default", 0);
      }
      fields.put(names.next(), field);
      lsb += bits + random.nextInt(2);
    }
    Map<String, Object> register = entry("width", width, "fields", fields);
    register.put(key, number);
    return register;
  }

  private void roundTrip(ChipMap map, Generated code) throws Exception {
    JavaCalls names = new JavaCalls(map, Generated.BASE);
    String driverName = names.packageName() + "." + names.driver();
    SimulatedI2cBus bus = new SimulatedI2cBus();
    Simulator chip =
        bus.attach(
            1, (Simulator) code.loadClass(driverName + "Simulator").getConstructor().newInstance());
    Object driver =
        code.loadClass(driverName).getConstructor(I2cBus.class, int.class).newInstance(bus, 1);
    Map<String, BigInteger> written = new HashMap<>();
    for (ChipMap.Item item : map.items()) {
      JavaCalls.Calls calls = names.calls(item);
      Encoding encoding = item.value().encoding();
      if (item.home() == null || calls.wither().isEmpty()) {
        continue;
      }
      Object access = driver;
      for (Matcher step = Pattern.compile("(\\w+)\\((\\d*)\\)").matcher(calls.receiver());
          step.find(); ) {
        access =
            step.group(2).isEmpty()
                ? access.getClass().getMethod(step.group(1)).invoke(access)
                : access
                    .getClass()
                    .getMethod(step.group(1), int.class)
                    .invoke(access, Integer.parseInt(step.group(2)));
      }
      Method setter = method(access, calls.wither().replaceFirst("with", "set"));
      BigInteger number =
          encoding.code(new BigInteger(calls.enumType().isEmpty() ? encoding.width() : 1, random));
      Object value = convert(number, setter.getParameterTypes()[0], calls, encoding);
      setter.invoke(access, value);
      written.put(item.path(), number);
      Object register = access.getClass().getMethod("read").invoke(access);
      assertThat(method(register, calls.wither()).invoke(register, value))
          .as(item.path())
          .isEqualTo(register);
      assertThat(register.toString()).contains(item.value().name() + "=");
      if (encoding.formula() == null) {
        assertThat(access.getClass().getMethod(calls.getter()).invoke(access)).isEqualTo(value);
      }
    }
    assertThat(written)
        .hasSizeGreaterThan(6)
        .allSatisfy((path, number) -> assertThat(chip.peekWide(path)).as(path).isEqualTo(number));
  }

  private static Object convert(
      BigInteger number, Class<?> type, JavaCalls.Calls calls, Encoding encoding) throws Exception {
    if (type.isEnum()) {
      return type.getField(
              calls.constants().get(encoding.entry(number.longValue()).orElseThrow().name()))
          .get(null);
    }
    Map<Class<?>, Object> forms =
        Map.of(
            boolean.class,
            number.signum() != 0,
            int.class,
            number.intValue(),
            long.class,
            number.longValue());
    return forms.getOrDefault(type, number);
  }

  private static Method method(Object owner, String name) {
    return Arrays.stream(owner.getClass().getMethods())
        .filter(
            m ->
                m.getName().equals(name)
                    && m.getParameterCount() == 1
                    && m.getParameterTypes()[0] != double.class)
        .findFirst()
        .orElseThrow();
  }

  private Map<String, Object> entry(Object... keysAndValues) {
    Map<String, Object> entry = new LinkedHashMap<>(Json.object(keysAndValues));
    entry.put("summary", pick(TEXTS) + pick(TEXTS) + " " + pick(TEXTS));
    entry.put("description", (pick(TEXTS) + " " + pick(TEXTS)).repeat(random.nextInt(30)));
    return entry;
  }

  private Iterator<String> names() {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    return names.iterator();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
