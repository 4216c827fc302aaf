package dev.regsmith.maven;

import static dev.regsmith.maven.FakeProject.SPECS;
import static dev.regsmith.maven.FakeProject.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
  private final FakeProject project;
  private final DocsMojo mojo;

  DocsTest(@TempDir Path root) throws IOException {
    project = new FakeProject(root);
    project.dependencies.clear();
    project.write(SPECS + "lamp.yaml", spec("Lamp", "LEVEL"));
    mojo = project.declare(new DocsMojo(), "docs", "default");
    mojo.sourceDirectory = project.file(SPECS).toFile();
    mojo.docsDirectory = project.file("manual").toFile();
    mojo.docsFormat = "html";
  }

  @Test
  void linksToTheJavadocOnceItIsBuilt() throws Exception {
    Path page = project.file("manual/lamp.html");
    project.build(mojo);
    assertThat(page).content().contains("LEVEL").doesNotContain("acme/lamp/");
    project.write("target/site/apidocs/app/module-summary.html", "");
    project.write("target/site/apidocs/app/acme/lamp/Lamp.html", "");
    project.build(mojo);
    assertThat(page).content().contains("\"../target/site/apidocs/app/acme/lamp/Level");
    mojo.javadocUrl = "https://example.com/api";
    project.build(mojo);
    assertThat(page).content().contains("\"https://example.com/api/acme/lamp/Level");
    assertThat(project.build(mojo)).contains("Up to date");
  }

  @Test
  void anotherFormatReplacesThePages() throws Exception {
    project.build(mojo);
    mojo.docsFormat = "Markdown";
    project.build(mojo);
    assertThat(project.file("manual").toFile().list()).containsOnly("README.md", "lamp.md");
  }

  @Test
  void badOptionsAreRefused() {
    mojo.javadocUrl = "mailto:api";
    assertThatThrownBy(() -> project.build(mojo)).hasMessageStartingWith("<javadocUrl>");
    mojo.docsFormat = "pdf";
    assertThatThrownBy(() -> project.build(mojo)).hasMessageContaining("html or markdown");
  }
}
