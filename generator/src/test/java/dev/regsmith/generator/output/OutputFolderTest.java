package dev.regsmith.generator.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
  private static final String MARKED = "// " + OutputFolder.MARK + "\n";

  @TempDir Path root;

  private int write(Map<String, String> files) throws IOException {
    OutputFolder folder = new OutputFolder(root.resolve("out"));
    return folder.write(new TreeMap<>(files), folder.neighbours(files.keySet()));
  }

  @Test
  void rewritesOnlyWhatChangedAndDeletesOnlyItsOwn() throws IOException {
    write(Map.of("p/A", MARKED, "p/B", MARKED, "p/C", MARKED));
    Files.writeString(root.resolve("out/p/Mine"), "mine");
    Files.setLastModifiedTime(root.resolve("out/p/A"), FileTime.fromMillis(0));

    assertThat(write(Map.of("p/A", MARKED, "p/B", MARKED + "new"))).isEqualTo(2);

    assertThat(root.resolve("out/p").toFile().list()).containsExactlyInAnyOrder("A", "B", "Mine");
    assertThat(Files.getLastModifiedTime(root.resolve("out/p/A")).toMillis()).isZero();
    assertThat(root.resolve("out/p/B")).hasContent(MARKED + "new");
  }

  @Test
  void aFolderGoesWithItsLastFile() throws IOException {
    Map<String, String> files = Map.of("p/q/A", MARKED, "r/B", MARKED);
    write(files);
    Files.writeString(root.resolve("out/r/Mine"), "mine");

    new OutputFolder(root.resolve("out")).write(Map.of(), files.keySet());

    assertThat(root.resolve("out").toFile().list()).containsExactly("r");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p/Mine", "p/Mine/Below", "q/../../Outside"})
  void aFailureLeavesEverythingAsItWas(String impossible) throws IOException {
    write(Map.of("p/A", MARKED, "p/B", MARKED));
    Files.writeString(root.resolve("out/p/Mine"), "mine");

    assertThatThrownBy(() -> write(Map.of("p/A", MARKED + "new", impossible, MARKED)))
        .isInstanceOf(IOException.class);

    assertThat(root.toFile().list()).containsExactly("out");
    assertThat(root.resolve("out/p").toFile().list()).containsExactlyInAnyOrder("A", "B", "Mine");
    assertThat(root.resolve("out/p/A")).hasContent(MARKED);
    assertThat(root.resolve("out/p/Mine")).hasContent("mine");
  }
}
