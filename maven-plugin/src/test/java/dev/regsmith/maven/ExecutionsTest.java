package dev.regsmith.maven;

import static dev.regsmith.maven.FakeProject.SPECS;
import static dev.regsmith.maven.FakeProject.spec;
import static dev.regsmith.maven.Folder.GENERATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExecutionsTest {
  private final FakeProject project;

  ExecutionsTest(@TempDir Path root) {
    project = new FakeProject(root);
  }

  private GenerateMojo chip(String name) throws IOException {
    return project.generateOnly(name, spec(name, "LEVEL"));
  }

  private Path output(String chip) {
    return project.file(GENERATED + "acme/" + chip + "/Level.java");
  }

  @Test
  void oneChangesAndTheOtherStaysUpToDate() throws Exception {
    GenerateMojo lamp = chip("lamp");
    GenerateMojo fan = chip("fan");
    project.build(lamp, fan);
    var dates = project.dates(GENERATED + "acme/fan");
    project.edit(SPECS + "lamp.yaml", "LEVEL", "OTHER");
    assertThat(project.build(lamp)).contains("Checked");
    assertThat(project.build(fan)).contains("Up to date");
    assertThat(project.dates(GENERATED + "acme/fan")).isEqualTo(dates);
  }

  @Test
  void twoSwapTheirChips() throws Exception {
    GenerateMojo first = chip("lamp");
    GenerateMojo second = chip("fan");
    project.build(first, second);
    first.includes = List.of("fan.yaml");
    second.includes = List.of("lamp.yaml");
    project.build(first, second);
    assertThat(output("lamp")).exists();
    assertThat(output("fan")).exists();
  }

  @Test
  void twoMayWantTheSameChip() throws Exception {
    GenerateMojo first = chip("lamp");
    GenerateMojo second = project.generate("with/odd*id");
    project.build(first, second);
    project.edit(SPECS + "lamp.yaml", "7:0", "6:0");
    project.build(first, second);
    assertThat(project.build(first, second)).doesNotContain("Checked");
  }

  @Test
  void theFilesOfARemovedExecutionGo() throws Exception {
    GenerateMojo lamp = chip("lamp");
    project.build(lamp, chip("fan"));
    project.declared.getExecutions().remove(1);
    project.build(lamp);
    assertThat(output("lamp")).exists();
    assertThat(output("fan")).doesNotExist();
    assertThat(project.build(lamp)).contains("Up to date");
  }

  @Test
  void aFamilySplitBetweenTwoIsRefusedUntilTheirPackagesDiffer() throws Exception {
    GenerateMojo first = project.generateOnly("a", spec("A", "LEVEL") + "family: Lights");
    GenerateMojo second = project.generateOnly("b", spec("B", "OTHER") + "family: Lights");
    project.build(first);
    var dates = project.dates(GENERATED);
    assertThatThrownBy(() -> project.build(first, second))
        .hasMessageContainingAll("generate@a and generate@b", "acme/lights/", "<packageName>");
    assertThat(project.dates(GENERATED)).isEqualTo(dates);
    second.packageName = "other";
    project.build(first, second);
    assertThat(project.file(GENERATED + "other/lights/Lights.java")).exists();
  }

  @Test
  void testSourcesMayNotHideMainOnes() throws Exception {
    project.write("src/test/registers/lamp.yaml", spec("Lamp", "OTHER"));
    GenerateTestMojo test = project.declare(new GenerateTestMojo(), "generate-test", "default");
    test.testSourceDirectory = project.file("src/test/registers").toFile();
    test.testOutputDirectory = project.file("target/tests").toFile();
    assertThatThrownBy(() -> project.build(chip("lamp"), test))
        .hasMessageContaining("generate@lamp and generate-test@default");
  }
}
