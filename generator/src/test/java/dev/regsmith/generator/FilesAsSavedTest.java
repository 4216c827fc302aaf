package dev.regsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.generator.json.Export;
import dev.regsmith.generator.load.Origin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FilesAsSavedTest {
  private static final String CLEAN =
      """
      format: 1
      chip: Saved
      registers:
        A:
          address: 0x01
          summary: Up to 85 °C.
          fields:
            T: {bits: 1:0, access: rw, enum: {00: OFF, 01: 5 µs}, volatile: true}
            U: {bits: 3:2, access: rw, enum: {00: OFF, 01: 5 µs}, volatile: true}
      """;

  private static Compilation compile(byte[] bytes, Path folder) throws IOException {
    return Compilation.of(
        new Origin.OnDisk(Files.write(folder.resolve("a.yaml"), bytes)), Specs.CATALOGUE);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void encodingsGiveTheSameModel(String charset, boolean marked, @TempDir Path folder)
      throws IOException {
    byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n")).getBytes(charset);

    assertThat(Export.json(Specs.map(compile(bytes, folder))))
        .isEqualTo(Export.json(Specs.map(CLEAN)))
        .contains("85 \\u00b0C", "\"value\": 0.000005");
  }

  static List<String> retyped() {
    return List.of(
        CLEAN.replace(' ', '\u00A0'),
        CLEAN.replace('\n', '\r'),
        CLEAN
            .replace("address", "Address")
            .replace("format", "FORMAT")
            .replace("rw", "R/W")
            .replace("true", "TRUE"),
        CLEAN.replace("5 µs", "5us"),
        CLEAN.replace("5 µs", "5 \u03BCs"),
        CLEAN.replace("0x01", "01h").replace("bits: 1:0", "bits: \"[1:0]\""),
        "---\n" + CLEAN + "...\n",
        CLEAN.replace("T: {", "T: &t {").replaceFirst("U: .*", "U: {<<: *t, bits: 3:2}"));
  }

  @ParameterizedTest
  @MethodSource("retyped")
  void waysOfTypingGiveTheSameModel(String text) {
    assertThat(text).isNotEqualTo(CLEAN);
    assertThat(Export.json(Specs.map(text))).isEqualTo(Export.json(Specs.map(CLEAN)));
  }

  @Test
  void mixedEncodingsAreRefusedWhereTheyBreak(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes("# µ\n# a".getBytes(StandardCharsets.UTF_8));
    bytes.write(0xB0);

    assertThat(Specs.messages(compile(bytes.toByteArray(), folder)))
        .contains(
            "a.yaml:2:4: error[bad-encoding]: this character is damaged, or the file mixes encodings");
  }

  @Test
  void aMissingFileIsNamed() {
    assertThat(
            Specs.messages(
                Compilation.of(new Origin.OnDisk(Path.of("absent.yaml")), Specs.CATALOGUE)))
        .startsWith(
            "absent.yaml:1:1: error[unreadable-file]: the file cannot be read: there is no such file");
  }

  @Test
  void columnsCountCharactersNotCodeUnits() {
    assertThat(Specs.messages(Specs.compile("{format: 1, chip: \"X😀\", registers: {}, oops: 1}")))
        .startsWith("spec.yaml:1:40: error[unknown-key]");
  }
}
