package dev.regsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.generator.diagnostic.Diagnostic;
import dev.regsmith.generator.diagnostic.Problem;
import dev.regsmith.generator.load.Origin;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each folder under {@code diagnostics} is a case. A comment with a caret states a message that is
 * expected at that column of the last line above it that is not one; {@code #<} means column 1. A
 * missing and an unexpected message both fail.
 */
class DiagnosticCasesTest {
  private static final Path CASES = Path.of("src/test/resources/diagnostics");
  private static final Pattern EXPECTATION = Pattern.compile("#(<| *\\^) (.*)");

  static List<Path> cases() throws IOException {
    return list(CASES);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void reportsExactlyWhatTheCaseExpects(Path folder) throws IOException {
    Compilation result =
        Compilation.of(new Origin.OnDisk(folder.resolve("spec.yaml")), Specs.CATALOGUE);

    List<String> actual = new ArrayList<>();
    for (Diagnostic diagnostic : result.diagnostics()) {
      actual.add(diagnostic.headline());
      diagnostic.notes().forEach(note -> actual.add(note.at() + ": note: " + note.message()));
      assertThat(diagnostic.hint()).isNotBlank();
    }
    actual.replaceAll(line -> line.replace(folder + File.separator, ""));
    List<String> expected = expected(folder);
    assertThat(actual).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
    assertThat(result.map().isEmpty()).isEqualTo(expected.toString().contains(": error["));
  }

  @Test
  void everyProblemHasACaseAndARowInTheManual() throws IOException {
    List<String> folders = cases().stream().map(path -> path.getFileName().toString()).toList();
    for (Problem problem : Problem.values()) {
      assertThat(Docs.page("docs/diagnostics.md")).contains("| `" + problem.id() + "` |");
      // These cannot stand in a text file with comments; FilesAsSavedTest and the importer's have
      // them.
      if (!problem.id().matches("unreadable-file|bad-encoding|import-.*")) {
        assertThat(folders).contains(problem.id());
      }
    }
  }

  @Test
  void theManualShowsARealMessage() {
    String spec =
        """
        format: 1
        chip: X
        registers:
          DEV_ID:
            address: 3
            fields:
              ID: {bits: 5:0, default: 0b01100111}
        """;

    assertThat(Specs.messages(Specs.compile(spec)))
        .isEqualTo(Docs.blocks("docs/diagnostics.md", "text").get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unknown-key      | did you mean `default`?
          unknown-key      | put such text in quotes
          ambiguous-number | write 0b010 for 2, 0x010 for 16, or 10
          bad-bus-address  | the address is 0x50
          unknown-unit     | did you mean `kHz`?
          ambiguous-name   | A.X, B.X
          """)
  void hintsOfferTheCure(String folder, String hint) {
    Origin spec = new Origin.OnDisk(CASES.resolve(folder).resolve("spec.yaml"));

    assertThat(Specs.messages(Compilation.of(spec, Specs.CATALOGUE))).contains(hint);
  }

  private static List<String> expected(Path folder) throws IOException {
    List<String> expected = new ArrayList<>();
    for (Path file : list(folder)) {
      List<String> lines = Files.readAllLines(file);
      for (int i = 0, subject = 0; i < lines.size(); i++) {
        Matcher comment = EXPECTATION.matcher(lines.get(i));
        if (comment.matches()) {
          int column = comment.group(1).equals("<") ? 1 : comment.end(1);
          expected.add(file.getFileName() + ":" + subject + ":" + column + ": " + comment.group(2));
        } else {
          subject = i + 1;
        }
      }
    }
    return expected;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
