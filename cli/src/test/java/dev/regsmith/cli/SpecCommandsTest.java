package dev.regsmith.cli;

import static dev.regsmith.cli.Run.regsmith;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecCommandsTest {
  @TempDir Path folder;

  private Path spec(String name, String registers) throws IOException {
    return Files.writeString(
        folder.resolve(name), "format: 1\nchip: Lamp\nregisters:\n" + registers.indent(2));
  }

  @Test
  void checkReportsEveryProblemOfEverySpec() throws IOException {
    Path first =
        spec("a.yaml", "A: {address: 0, fields: {X: {bits: 99}}}\nB: {address: 1, sumary: x}");
    Run run = regsmith("check mp337", first, folder.resolve("absent.yaml"));
    run.fails(
        1,
        "did you mean `mp3372`?",
        first + ":4:",
        first + ":5:19: error[unknown-key]",
        "unreadable-file");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aWarningFailsOnlyWhenAsked() throws IOException {
    Path spec = spec("a.yaml", "H: {address: 0, access: ro}\nL: {address: 1, access: ro}");
    Files.writeString(spec, Files.readString(spec) + "composites: {N: {parts: [H, L]}}\n");
    regsmith("check", spec).fails(0, "warning[missing-read-order]");
    regsmith("check --fail-on-warning", spec).fails(1, "warning[missing-read-order]");
  }

  @Test
  void generateRemovesOnlyItsOwnStaleFilesAndNothingWhenItFails() throws IOException {
    Path out = folder.resolve("with space");
    Path lamp = out.resolve("p/lamp");
    regsmith(
            "generate --package p --out",
            out,
            spec("a.yaml", "ONE: {address: 0}\nTWO: {address: 1}"),
            "mp3372")
        .lines();
    Files.writeString(lamp.resolve("Mine.java"), "class Mine {}");

    regsmith("generate --package p --out", out, spec("a.yaml", "ONE: {}")).fails(1, "missing-key");
    assertThat(lamp.resolve("Two.java")).exists();

    regsmith("generate --package p --out", out, spec("a.yaml", "ONE: {address: 0}")).lines();
    assertThat(lamp.resolve("Two.java")).doesNotExist();
    assertThat(
            List.of(
                lamp.resolve("One.java"),
                lamp.resolve("Mine.java"),
                out.resolve("p/mp3372/Mp3372.java")))
        .allMatch(Files::exists);
  }

  @Test
  void generateRefusesABadPackageOrFolder() throws IOException {
    regsmith("generate mp3372 --package ../x --out", folder).fails(1, "cannot be a Java package");
    regsmith("generate mp3372 --package p --out", spec("file", "")).fails(1, "cannot be written");
  }

  @Test
  void exportGivesTheDatasheetsReset() {
    assertThat(regsmith("export MP3372").lines())
        .contains("\"chip\": \"MP3372\",", "\"reset\": 714,");
  }

  @Test
  void diffCanFailOnWhatBreaks() {
    regsmith("diff mpq3367a mp3364 --fail-on-breaking").fails(1, "break a caller");
    assertThat(regsmith("diff mp3364 mp3364 --fail-on-breaking").lines())
        .containsExactly("No differences.");
  }

  @Test
  void anImportedTableCanBeUsedAtOnce() throws IOException {
    String table = "Register,Address,Field,Bits,Access,Default\nCTRL,0x05,GAIN,6:4,R/W,0x3\n";
    Run run = Run.of(Run.NO_BUS, table, false, "import - --chip Amp");
    Path spec = Files.writeString(folder.resolve("amp.yaml"), run.out());
    assertThat(regsmith("get --bus sim", spec, "0x05").lines()).contains("0x05 CTRL = 0x30");
    Run.of(Run.NO_BUS, "no table here", false, "import - --chip Amp").fails(1, "stdin:1:1: error[");
  }

  @Test
  void docsComeInBothFormats() {
    regsmith("docs mp3372 --package a.b --javadoc ../api --out", folder.resolve("html")).lines();
    assertThat(folder.resolve("html/mp3372.html"))
        .content(StandardCharsets.UTF_8)
        .contains("../api/a/b/mp3372/");
    regsmith("docs mp3372 --format markdown --out", folder.resolve("md")).lines();
    assertThat(folder.resolve("md/mp3372.md")).content(StandardCharsets.UTF_8).contains("ISET");
  }

  @Test
  void listAndSchema() {
    assertThat(regsmith("list").lines())
        .map(line -> line.split(" ")[0])
        .contains("lpq3337", "mp3364", "mp3372", "mpq3326a", "mpq3367a");
    assertThat(regsmith("schema").out()).contains("\"$schema\"", "\"registers\"");
  }
}
