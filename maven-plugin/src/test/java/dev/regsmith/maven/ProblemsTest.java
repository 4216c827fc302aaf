package dev.regsmith.maven;

import static dev.regsmith.maven.FakeProject.SPECS;
import static dev.regsmith.maven.FakeProject.artifact;
import static dev.regsmith.maven.FakeProject.spec;
import static dev.regsmith.maven.Folder.GENERATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest {
  private final FakeProject project;

  ProblemsTest(@TempDir Path root) {
    project = new FakeProject(root);
  }

  private static final String WARNED =
      """
      format: 1
      chip: Lamp
      registers:
        A:
          address: 0
          fields:
            ERRORS: {bits: 3:0, access: ro, on-read: clear}
            EN: {bits: 7}
      """;

  private void publish(String jar, String name, String spec) throws IOException {
    project.write(jar + "/META-INF/regsmith/" + name + ".yaml", spec);
    project.dependencies.add(artifact(jar, "1", project.file(jar)));
  }

  @Test
  void aWarningIsRepeatedAndMarkedOnceUntilItIsMended() throws Exception {
    GenerateMojo mojo = project.generateOnly("lamp", WARNED);
    project.build(mojo);
    String warning = project.log.get(0);
    assertThat(warning).startsWith("warn ").contains("lamp.yaml:7:7: warning[", "^^^", "hint: ");
    assertThat(project.build(mojo)).contains(warning, "Up to date");
    assertThat(project.markers).singleElement().asString().startsWith("lamp.yaml:7:7 warning ");
    mojo.failOnWarning = true;
    assertThatThrownBy(() -> project.build(mojo)).hasMessageEndingWith("(failOnWarning is set)");
    assertThat(project.markers).singleElement().asString().startsWith("lamp.yaml:7:7 error ");
    project.edit(SPECS + "lamp.yaml", ", on-read: clear", "");
    project.build(mojo);
    assertThat(project.markers).isEmpty();
  }

  @Test
  void everySpecsErrorsAreMarkedInOneRun() throws Exception {
    project.write(SPECS + "a.yaml", spec("A", "R") + "colour: red");
    project.write(SPECS + "b.yaml", spec("B", "R") + "shape: round");
    GenerateMojo mojo = project.generate("default");
    assertThatThrownBy(() -> project.build(mojo))
        .hasMessageContaining("a.yaml:5:1: error[unknown-key]");
    assertThat(project.markers)
        .map(marker -> marker.substring(0, 16))
        .containsExactly("a.yaml:5:1 error", "b.yaml:5:1 error");
    project.edit(SPECS + "a.yaml", "colour", "summary");
    project.edit(SPECS + "b.yaml", "shape", "summary");
    project.build(mojo);
    assertThat(project.markers).isEmpty();
  }

  @Test
  void aProblemInAJarIsMarkedOnExtendsOrOnThePom() throws Exception {
    publish("team", "lamp", WARNED);
    GenerateMojo mojo = project.generateOnly("mine", "format: 1\nchip: Mine\nextends: lamp");
    mojo.chips = List.of("lamp");
    project.build(mojo);
    assertThat(project.markers)
        .satisfiesExactly(
            marker -> assertThat(marker).startsWith("pom.xml:1:1 warning lamp.yaml:7:7"),
            marker -> assertThat(marker).startsWith("mine.yaml:3:10 warning lamp.yaml:7:7"));
  }

  @Test
  void twoSpecsOfOneChipAreLocated() throws Exception {
    project.write(SPECS + "a.yaml", spec("Lamp", "R"));
    project.write(SPECS + "b.yaml", spec("Lamp", "R"));
    assertThatThrownBy(() -> project.build(project.generate("default")))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining("b.yaml:2:7: error[name-clash]");
  }

  @Test
  void aNewDependencyTakesOverFromThePluginsCatalogue() throws Exception {
    project.write("built-in/META-INF/regsmith/lamp.yaml", spec("Lamp", "OLD"));
    project.plugin.setArtifacts(List.of(artifact("built-in", "1", project.file("built-in"))));
    GenerateMojo mojo = project.generate("default");
    mojo.chips = Arrays.asList(" Lamp", null, "lamp");
    assertThat(project.build(mojo)).contains("Checked 1 spec ");
    publish("team", "lamp", spec("Lamp", "NEWER"));
    project.build(mojo);
    assertThat(project.file(GENERATED + "acme/lamp/Newer.java")).exists();
  }

  @Test
  void anUnknownChipGetsTheNearestName() throws Exception {
    publish("team", "lamp", spec("Lamp", "R"));
    GenerateMojo mojo = project.generate("default");
    mojo.chips = List.of("lamb", "lamp.yaml");
    assertThatThrownBy(() -> project.build(mojo))
        .hasMessageContainingAll(
            "no chip `lamb`: did you mean `lamp`?", "`lamp.yaml`: a file belongs");
  }

  @Test
  void noSpecsIsAnErrorUnlessTheProjectHasModules() throws Exception {
    GenerateMojo mojo = project.generateOnly("lamp", spec("Lamp", "R"));
    mojo.excludes = List.of("**/l*");
    assertThatThrownBy(() -> project.build(mojo))
        .hasMessageContainingAll(
            "No specs found", "<excludes>", "<chips><chip>NAME</chip></chips>");
    project.maven.getModules().add("child");
    assertThat(project.build(mojo)).contains("Skipped");
  }

  @Test
  void aBadPackageIsRefused() throws Exception {
    GenerateMojo mojo = project.generateOnly("lamp", spec("Lamp", "R"));
    mojo.packageName = "../up";
    assertThatThrownBy(() -> project.build(mojo)).hasMessageContaining("cannot be a Java package");
  }

  @ParameterizedTest
  @CsvSource({"com.Acme-Labs, com.acme_labs", "com.3m.int, com._3m.int_"})
  void theDefaultPackageIsTheGroupIdMadeLegal(String groupId, String expected) {
    project.maven.setGroupId(groupId);
    assertThat(BasePackage.of(null, project.maven)).isEqualTo(expected);
  }

  @Test
  void runtimeVersionsCompareAsNumbers() throws Exception {
    RuntimeDependency.require(
        List.of(artifact("regsmith-runtime", "1.10.0", null)), "1.9.0", false);
    assertThatThrownBy(
            () ->
                RuntimeDependency.require(
                    List.of(artifact("regsmith-runtime", "1.9.0", null)), "1.10.0", true))
        .hasMessageContainingAll(
            "1.9.0 is too old", "<version>1.10.0</version>", "<scope>test</scope>");
  }
}
