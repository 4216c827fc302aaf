package dev.regsmith.cli;

import static dev.regsmith.cli.Run.regsmith;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every example of the manual's page. In the output shown, {@code ...} stands for more. */
class CommandLinePageTest {
  @TestFactory
  List<DynamicTest> theExamplesPrintWhatIsShown() throws IOException {
    String page = Files.readString(Path.of("../docs/command-line.md"));
    List<DynamicTest> tests =
        Pattern.compile("(?m)^\\$ regsmith (.*)\n((?:[^$`].*\n)*)")
            .matcher(page)
            .results()
            .map(example -> DynamicTest.dynamicTest(example.group(1), () -> check(example)))
            .toList();
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void check(MatchResult example) {
    Run run = regsmith(example.group(1).replace("'", ""));
    assertThat(run.out() + run.err())
        .matches("(?s)" + Pattern.quote(example.group(2)).replace("...", "\\E.*\\Q"));
  }
}
