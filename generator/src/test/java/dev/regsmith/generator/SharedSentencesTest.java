package dev.regsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.generator.header.CHeaders;
import dev.regsmith.generator.manual.Manual;
import dev.regsmith.generator.model.ChipMap;
import dev.regsmith.generator.source.JavaSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fact is in the same words in the manual, the Javadoc and the C header. */
class SharedSentencesTest {
  private static final Path SPEC =
      Path.of("src/test/resources/dev/regsmith/generator/manual/protocol.yaml");

  private static String manual;
  private static String javadoc;
  private static String header;

  @BeforeAll
  static void generate() throws IOException {
    List<ChipMap> chips = List.of(Specs.map(Files.readString(SPEC)), Specs.catalogue("mpq3326a"));
    manual = text(Manual.of(chips, new Manual.Options(Manual.Format.HTML, "chips", "")));
    javadoc = text(JavaSources.of(chips, "chips"));
    header = text(CHeaders.of(chips));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "It has no address, so only its data is sent.",
        "Before each write it is erased, by writing 0x0000 and letting that settle.",
        "It is a FIFO: any number of entries pass through its one address.",
        "A change needs 5 ms to settle.",
        "A new value takes effect when MINUTES is written.",
        "It holds decimal digits (BCD), for 0 to 59.",
        "Clearing the flag takes 2 reads while AI == 1, and otherwise one.",
        "It has one flag for each n of 0 to 7, from bit 0 up.",
        "Every write must end with that register.",
        "There is one copy for each n of 1 to 16.",
        "It takes up to 16 ms, typically 12 ms. A plain read then fetches its result.",
        "until OS == 1 within 200 ms, polling every 5 ms",
        "1.024 V (code 1)"
      })
  void aFactReachesEveryOutput(String words) {
    assertThat(manual).as("the manual").contains(words);
    assertThat(javadoc).as("the Javadoc").contains(words);
    assertThat(header).as("the header").contains(words);
  }

  /** Returns the files as one text, without HTML tags or the line breaks within comments. */
  private static String text(Map<String, String> files) {
    return String.join("\n", files.values())
        .replaceAll("\n *\\* ", " ")
        .replaceAll("</?\\w[^>\n]*>", "")
        .replace("&#x3D;", "=");
  }
}
