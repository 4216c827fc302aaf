package dev.regsmith.generator.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.generator.Specs;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class ExportTest {
  @SuppressWarnings("unchecked")
  private static List<Map<String, Object>> list(Object owner, String key) {
    return (List<Map<String, Object>>) ((Map<String, Object>) owner).get(key);
  }

  private static List<Map<String, Object>> registers(String chip) {
    return list(new Yaml().load(Export.json(Specs.catalogue(chip))), "registers");
  }

  @Test
  void givesResetsAndValuesInSiWithoutReservedFields() {
    Map<String, Object> mode = registers("mp3372").get(1);

    // OVP 10, SYNC 1, MOD 100, ILIM 1, FS 010.
    assertThat(mode)
        .containsAllEntriesOf(
            Map.of(
                "name",
                "MODE",
                "address",
                1,
                "width",
                16,
                "reset",
                0b10_1_100_1_010,
                "resetMask",
                0x3FF));
    assertThat(list(mode, "fields"))
        .extracting("name")
        .containsExactly("OVP", "SYNC", "MOD", "ILIM", "FS");
    Map<String, Object> fs = list(mode, "fields").get(4);
    assertThat(fs)
        .containsAllEntriesOf(Map.of("msb", 2, "lsb", 0, "access", "rw"))
        .containsEntry("onRead", null);
    assertThat(list(fs, "enum").get(0))
        .containsAllEntriesOf(Map.of("code", 0, "name", "KHZ_350", "value", 350000));
  }

  @Test
  void expandsBlocksAndSortsByAddress() {
    List<Map<String, Object>> registers = registers("mpq3326a");

    assertThat(registers).extracting("address").isEqualTo(IntStream.range(0, 58).boxed().toList());
    assertThat(registers.get(0x23)).containsEntry("name", "CHANNEL[9].PWM_LSB");
    assertThat(list(registers.get(6), "fields")).extracting("onRead").containsOnly("clear");
  }

  @Test
  void leavesUnknownBitsOutOfTheMask() {
    assertThat(registers("mpq3367a").get(3))
        .containsAllEntriesOf(Map.of("reset", 0x27, "resetMask", 0x3F));
  }
}
