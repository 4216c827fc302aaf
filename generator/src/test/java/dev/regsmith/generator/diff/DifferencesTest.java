package dev.regsmith.generator.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.generator.Generated;
import dev.regsmith.generator.Specs;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.source.JavaSources;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {
  private static final String SPEC =
      """
      format: 1
      chip: Part
      bus: {byte-order: big, i2c: {addresses: 0x20}, spi: {read-bit: 7}}
      parameters: {R_A: {unit: kΩ}, R_B: {unit: kΩ}}
      equations:
        V_OUT: {formula: 1 V * R_A / R_B, unit: V, max: 5 V}
        V_PIN: {formula: 10 µA * R_A, unit: V}
      straps:
        PIN: {equation: V_PIN, resistor: R_A, windows: {LOW: {below: 1 V}, HIGH: {min: 2 V}}}
      registers:
        CONTROL:
          address: 0x00
          fields:
            MODE: {bits: 7:6, default: 00, enum: {00: SLOW, 01: FAST, 10: AUTO}}
            EN: {bits: 0, default: 0}
        LEVEL: {address: 0x01, width: 40, fields: {N: {bits: 7:0}, V: {bits: 39:36, formula: code * 2 mV, unit: mV}}}
        STATUS: {address: 0x02, access: ro, fields: {HOT: {bits: 0, fault: live}, COLD: {bits: 1, fault: latched}}}
      blocks:
        CHANNEL: {index: 1..8, address: 0x10, stride: 1, registers: {DUTY: {offset: 0, fields: {D: {bits: 7:0, default: 9}}}}}
      commands:
        MEASURE: {code: 0x70, result: {fields: {R: {bits: 3:0}}}}
      """;

  /** The compiled classes are the judge of what breaks. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0, default: 0} | 0, default: 1} | CONTROL.EN: default: 0 -> 1 | false
          EN: {bits: 0 | EN: {bits: 1 | CONTROL.EN: bits: 0 -> 1 | false
          EN: {bits: 0 | EN: {bits: 1:0 | CONTROL.EN: bits: 0 -> 1:0 | true
          EN: { | ON: { | CONTROL.EN: renamed to ON | true
          EN: { | En: { | CONTROL.EN: renamed to En | false
          EN: { | EN: {access: ro, | CONTROL.EN: access: rw -> ro | true
          EN: { | EN: {self-clearing: true, | CONTROL.EN: self-clearing: false -> true | true
          EN: { | EN: {settle: 1 ms, | CONTROL.EN: settle: none -> 1 ms | false
          , 10: AUTO | '' | CONTROL.MODE: code 10: AUTO -> reserved | true
          10: AUTO | 11: AUTO | CONTROL.MODE: code 10: AUTO -> reserved | false
          address: 0x01 | address: 0x05 | LEVEL: address: 0x01 -> 0x05 | false
          N: {bits: 7:0} | N: {bits: 8:0} | LEVEL.N: bits: 7:0 -> 8:0 | false
          N: {bits: 7:0} | N: {bits: 35:0} | LEVEL.N: bits: 7:0 -> 35:0 | true
          N: {bits: 7:0}, | '' | LEVEL.N: field at bits 7:0 removed | true
          width: 40 | width: 72 | LEVEL: width: 40 -> 72 | true
          unit: mV | unit: V | LEVEL.V: unit: mV -> V | true
          code * 2 mV | code * 3 mV | LEVEL.V: formula: code * 2 mV -> code * 3 mV | false
          , fault: live | '' | STATUS.HOT: fault: live -> none | true
          fault: live | fault: latched | STATUS.HOT: fault: live -> latched | false
          HOT: { | MODE: {bits: 5, enum: {0: A, 1: B}}, HOT: { | CONTROL.MODE: its Java changes as a side effect | true
          addresses: 0x20 | addresses: 0x21 | bus: i2c addresses: 0x20 -> 0x21 | false
          addresses: 0x20 | addresses: 0x20..0x21 | bus: i2c addresses: 0x20 -> 0x20, 0x21 | true
          , spi: {read-bit: 7} | '' | bus: spi: read [0b1, address 6:0, data], write [0b0, address 6:0, data] -> none | true
          max: 5 V | max: 4 V | equations.V_OUT: max: 5 V -> 4 V | false
          R_A / R_B | R_A / 1 kΩ | equations.V_OUT: arguments: R_A kΩ, R_B kΩ -> R_A kΩ | true
          below: 1 V | max: 1 V | straps.PIN: window LOW: below 1 V -> max 1 V | false
          LOW: { | BOTTOM: { | straps.PIN: window LOW: below 1 V -> none | true
          default: 9 | default: 8 | CHANNEL[].DUTY.D: default: 0x09 -> 0x08 | false
          DUTY: { | PWM: { | CHANNEL[].DUTY: renamed to PWM | true
          1..8 | 1..9 | CHANNEL[]: index: 1..8 -> 1..9 | false
          code: 0x70 | code: 0x71 | MEASURE: code: 0x70 -> 0x71 | false
          result: { | arguments: {}, result: { | MEASURE: data: result -> arguments, result | true
          """)
  void marksExactlyTheChangesThatLoseCompiledMembers(
      String from, String to, String expected, boolean breaks) throws ClassNotFoundException {
    ChipMap before = Specs.map(SPEC);
    ChipMap after = Specs.map(SPEC.replace(from, to));

    List<Difference> differences = Differences.between(before, after);

    assertThat(differences)
        .filteredOn(d -> line(d).equals(expected))
        .as(Differences.text(differences))
        .singleElement()
        .matches(d -> d.breaks() == breaks);
    assertThat(differences.stream().anyMatch(Difference::breaks)).isEqualTo(breaks);
    assertThat(compiled(after).containsAll(compiled(before))).isEqualTo(!breaks);
  }

  @Test
  void argumentsThatChangePlacesBreakCallersThatStillCompile() {
    ChipMap after = Specs.map(SPEC.replace("1 V * R_A / R_B", "1 V / R_B * R_A"));

    assertThat(Differences.between(Specs.map(SPEC), after))
        .flatMap(Difference::lost)
        .contains("PartEquations.vOutVolts(double, double)");
  }

  @Test
  void marksOnlyTheChangeOfTheBusThatBreaks() {
    ChipMap after =
        Specs.map(SPEC.replace("0x20}, spi: {read-bit: 7}", "0x21, max-clock: 400 kHz}"));

    assertThat(Differences.text(Differences.between(Specs.map(SPEC), after)))
        .startsWith(
            """
              bus: i2c addresses: 0x20 -> 0x21
              bus: i2c max-clock: none -> 400 kHz
            ! bus: spi: read [0b1, address 6:0, data]\
            """);
  }

  @Test
  void aCommandPrefixIsNotBlamedForALostAddress() {
    assertThat(Differences.between(Specs.catalogue("ads1115"), Specs.catalogue("ssd1306")))
        .filteredOn(d -> d.path().equals("bus") && d.breaks())
        .singleElement()
        .matches(d -> d.description().startsWith("i2c addresses"));
  }

  @Test
  void leavingAFamilyBreaksAndJoiningOneDoesNot() {
    ChipMap member = Specs.map(SPEC + "family: Parts\n");

    assertThat(Differences.between(member, Specs.map(SPEC)))
        .singleElement()
        .matches(Difference::breaks);
    assertThat(Differences.between(Specs.map(SPEC), member))
        .singleElement()
        .matches(d -> !d.breaks());
  }

  @Test
  void showsWhatSetsTheMp3364Apart() {
    List<Difference> differences =
        Differences.between(Specs.catalogue("mpq3367a"), Specs.catalogue("mp3364"));

    assertThat(differences)
        .map(DifferencesTest::line)
        .contains(
            "FUNCTION_SET1.OTID: default: 1 -> 0",
            "FUNCTION_SET1.FSPMF: default: 11 -> 01",
            "FUNCTION_SET2.CH: code 000: SIX (6) -> FOUR (4)",
            "FAULT.FT_UVP: on-read: none -> clear");
    assertThat(differences).flatMap(Difference::lost).containsExactly("Ch.SIX", "Ch.FIVE");
  }

  @Test
  void aChipIsLikeItselfUnderAnyName() {
    ChipMap renamed = Specs.map(SPEC.replace("chip: Part", "chip: Other\nsummary: New words."));

    assertThat(Differences.text(Differences.between(Specs.map(SPEC), renamed)))
        .isEqualTo("No differences.\n");
  }

  @Test
  void printsALineForEachAndNamesWhatBreaks() {
    ChipMap after = Specs.map(SPEC.replace(", 10: AUTO", "").replace("default: 9", "default: 8"));

    assertThat(Differences.text(Differences.between(Specs.map(SPEC), after)))
        .isEqualTo(
            """
            ! CONTROL.MODE: code 10: AUTO -> reserved
                  breaks Mode.AUTO
              CHANNEL[].DUTY.D: default: 0x09 -> 0x08
            2 differences; 1 would break compiled callers.
            """);
  }

  private static String line(Difference difference) {
    return difference.path() + ": " + difference.description();
  }

  private static final Map<Map<String, String>, Set<String>> COMPILED = new HashMap<>();

  /** Returns the descriptor of each public member, as the JVM links it. */
  private static Set<String> compiled(ChipMap map) throws ClassNotFoundException {
    Map<String, String> sources = JavaSources.of(List.of(map), Generated.BASE);
    if (!COMPILED.containsKey(sources)) {
      Generated classes = Generated.of(List.of(map));
      Set<String> members = new HashSet<>();
      for (String file : sources.keySet()) {
        if (!file.endsWith("package-info.java")) {
          collect(classes.loadClass(file.replace(".java", "").replace('/', '.')), members);
        }
      }
      COMPILED.put(sources, members);
    }
    return COMPILED.get(sources);
  }

  private static void collect(Class<?> type, Set<String> members) {
    if (Modifier.isPublic(type.getModifiers())) {
      Stream.of(type.getMethods(), type.getConstructors(), type.getFields())
          .flatMap(Arrays::stream)
          .forEach(member -> members.add(type.getName() + " " + member));
      Arrays.stream(type.getDeclaredClasses()).forEach(inner -> collect(inner, members));
    }
  }
}
