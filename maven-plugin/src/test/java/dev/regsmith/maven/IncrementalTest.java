package dev.regsmith.maven;

import static dev.regsmith.maven.FakeProject.SPECS;
import static dev.regsmith.maven.FakeProject.artifact;
import static dev.regsmith.maven.FakeProject.spec;
import static dev.regsmith.maven.Folder.GENERATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncrementalTest {
  private final FakeProject project;

  IncrementalTest(@TempDir Path root) {
    project = new FakeProject(root);
  }

  private GenerateMojo generated() throws Exception {
    GenerateMojo mojo = project.generateOnly("lamp", spec("Lamp", "LEVEL", "SPARE"));
    project.build(mojo);
    return mojo;
  }

  private Path output(String type) {
    return project.file(GENERATED + "acme/lamp/" + type + ".java");
  }

  @Test
  void theIdeIsRefreshedOnlyWhenAFileChanges() throws Exception {
    GenerateMojo mojo = generated();
    assertThat(project.refreshed).containsExactly(project.file(GENERATED).toFile());
    var dates = project.dates(GENERATED);
    project.edit(SPECS + "lamp.yaml", "format", "# A comment.\nformat");
    assertThat(project.build(mojo)).contains("(0 written or deleted)");
    assertThat(project.refreshed).isEmpty();
    assertThat(project.dates(GENERATED)).isEqualTo(dates);
  }

  @Test
  void anEditOfTheSameLengthAndDateIsSeen() throws Exception {
    GenerateMojo mojo = generated();
    Path spec = project.file(SPECS + "lamp.yaml");
    var date = Files.getLastModifiedTime(spec);
    project.edit(SPECS + "lamp.yaml", "SPARE", "OTHER");
    Files.setLastModifiedTime(spec, date);
    project.build(mojo);
    assertThat(output("Other")).exists();
    assertThat(output("Spare")).doesNotExist();
  }

  @Test
  void aBaseThatIsNotSelectedIsWatchedToo() throws Exception {
    project.write("bases/base.yaml", spec("Base", "LEVEL"));
    GenerateMojo mojo =
        project.generateOnly("lamp", "format: 1\nchip: Lamp\nextends: ../../../bases/base.yaml");
    project.build(mojo);
    project.edit("bases/base.yaml", "LEVEL", "OTHER");
    project.build(mojo);
    assertThat(output("Other")).exists();
    Files.delete(project.file("bases/base.yaml"));
    assertThatThrownBy(() -> project.build(mojo)).hasMessageContaining("lamp.yaml:3:10: error");
  }

  @Test
  void specsComeAndGo() throws Exception {
    GenerateMojo mojo = generated();
    mojo.includes = List.of();
    project.write(SPECS + "deep/FAN.YML", spec("Fan", "SPEED"));
    project.build(mojo);
    assertThat(project.file(GENERATED + "acme/fan/Speed.java")).exists();
    Files.delete(project.file(SPECS + "lamp.yaml"));
    project.build(mojo);
    assertThat(project.file(GENERATED + "acme/lamp")).doesNotExist();
  }

  @Test
  void anEditedOutputIsRestored() throws Exception {
    GenerateMojo mojo = generated();
    String text = Files.readString(output("Level"));
    Files.writeString(output("Level"), text.replace("final class", "class final"));
    project.build(mojo);
    assertThat(output("Level")).hasContent(text);
  }

  @Test
  void aUsersFileIsNeitherOverwrittenNorDeleted() throws Exception {
    GenerateMojo mojo = generated();
    Files.copy(output("Level"), output("MyCopy"));
    Files.writeString(output("Spare"), "mine");
    assertThatThrownBy(() -> project.build(mojo)).hasMessageContaining("Spare.java is in the way");
    project.write(SPECS + "lamp.yaml", spec("Lamp", "LEVEL"));
    project.build(mojo);
    assertThat(output("Spare")).hasContent("mine");
    assertThat(output("MyCopy")).exists();
  }

  @Test
  void aRebuiltSnapshotOfThePluginRegenerates() throws Exception {
    project.write("plugin/Emitter.class", "one");
    project.plugin.setArtifacts(List.of(artifact("plugin", "1.2.0", project.file("plugin"))));
    GenerateMojo mojo = generated();
    assertThat(project.build(mojo)).contains("Up to date");
    project.write("plugin/Emitter.class", "two");
    assertThat(project.build(mojo)).contains("Checked");
  }

  @Test
  void aLedgerCutShortAnywhereCountsAsMissing() throws Exception {
    GenerateMojo mojo = generated();
    Path ledger = project.file("target/maven-status/regsmith/generate/lamp.ledger");
    byte[] whole = Files.readAllBytes(ledger);
    assertThat(Ledger.read(ledger)).isPresent();
    for (int length = 0; length < whole.length; length++) {
      Files.write(ledger, Arrays.copyOf(whole, length));
      assertThat(Ledger.read(ledger)).isEmpty();
    }
    project.write(SPECS + "lamp.yaml", spec("Lamp", "LEVEL"));
    project.build(mojo);
    assertThat(output("Spare")).doesNotExist();
  }

  @Test
  void aFolderLeftBehindIsEmptiedOnlyWithinTheBuildDirectory() throws Exception {
    GenerateMojo mojo = generated();
    mojo.outputDirectory = project.file("kept").toFile();
    project.build(mojo);
    assertThat(output("Level")).doesNotExist();
    mojo.outputDirectory = project.file("next").toFile();
    project.build(mojo);
    assertThat(project.file("kept/acme/lamp/Level.java")).exists();
  }

  @Test
  void anErrorLeavesTheOutputAndFailsEveryTime() throws Exception {
    GenerateMojo mojo = generated();
    var dates = project.dates(GENERATED);
    project.edit(SPECS + "lamp.yaml", "7:0", "9:0");
    for (int build = 0; build < 2; build++) {
      assertThatThrownBy(() -> project.build(mojo)).hasMessageEndingWith("(and 1 more above)");
    }
    assertThat(project.dates(GENERATED)).isEqualTo(dates);
  }

  @Test
  void aSkippedGoalStillOffersItsEarlierSources() throws Exception {
    GenerateMojo mojo = generated();
    project.maven.getCompileSourceRoots().clear();
    project.write(SPECS + "lamp.yaml", "broken");
    mojo.skip = true;
    project.build(mojo);
    assertThat(project.maven.getCompileSourceRoots())
        .containsExactly(project.file(GENERATED).toString());
  }
}
