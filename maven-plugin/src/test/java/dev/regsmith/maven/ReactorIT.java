package dev.regsmith.maven;

import static dev.regsmith.maven.Folder.GENERATED;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A team's catalogue, and a module whose executions share an output folder and a package. */
class ReactorIT {
  private static final String SOURCES = "board/" + GENERATED;

  @Test
  void takesSpecsFromAnotherModule(@TempDir Path root) throws Exception {
    InvokedProject project = new InvokedProject("reactor", root);
    assertThat(project.builds("-T2", "test-compile")).doesNotContain("[WARNING]");
    assertThat(run(project)).containsExactly("local 32", "published 32");
    assertThat(project.file("board/target/test-classes/com/example/mpq3326a")).isDirectory();
    assertThat(project.file("board/target/classes/com/example/mpq3326a")).doesNotExist();

    // Now the catalogue is a jar instead of a folder, with the same content.
    var dates = project.dates(SOURCES, "board/target/generated-test-sources");
    assertThat(project.builds("package")).doesNotContain("Checked");
    assertThat(project.dates(SOURCES, "board/target/generated-test-sources")).isEqualTo(dates);

    project.edit("team-chips/src/main/resources/META-INF/regsmith/fan.yaml", "0x20", "0x21");
    project.builds("package");
    assertThat(run(project)).containsExactly("local 33", "published 33");
  }

  private static List<String> run(InvokedProject project) throws Exception {
    return project.runs("--class-path", "board/target/classes", "com.example.board.Main");
  }
}
