package dev.regsmith.generator.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.regsmith.generator.Generated;
import dev.regsmith.generator.Specs;
import dev.regsmith.generator.json.Export;
import dev.regsmith.generator.model.ChipMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueCodeTest {
  private static final List<ChipMap> CHIPS = Specs.CHIPS.stream().map(Specs::catalogue).toList();

  @Test
  void everyChipCompilesWithoutAWarning() throws ClassNotFoundException {
    Generated code = Generated.of(CHIPS);

    assertThat(code.loadClass("chips.mp3364.Mp3364").getInterfaces())
        .containsExactly(code.loadClass("chips.boostbacklight.BoostBacklight"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chip.status().setId(1);                 | setId
          chip.status().write(Status.of(0));      | write
          chip.status().read().withFtOtp(true);   | withFtOtp
          chip.mode().setOvp(Leds.V_5);           | Leds cannot be converted to chips.mp3372.Ovp
          chip.mode().write(Current.RESET);       | Current cannot be converted to chips.mp3372.Mode
          """)
  void whatTheDatasheetForbidsDoesNotCompile(String statement, String complaint) {
    var compilation =
        Generated.compile(
            List.of(Specs.catalogue("mp3372")), "var chip = new Mp3372(bus, 0x28);" + statement);

    com.google.testing.compile.CompilationSubject.assertThat(compilation)
        .hadErrorContaining(complaint);
    com.google.testing.compile.CompilationSubject.assertThat(compilation).hadErrorCount(1);
  }

  @Test
  void outputIsTheSameInAnyLocaleAndOrder() {
    Map<String, String> usual = JavaSources.of(CHIPS, "chips");
    String json = Export.json(CHIPS.get(3));
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        List<ChipMap> again = new ArrayList<>(Specs.CHIPS.stream().map(Specs::catalogue).toList());
        assertThat(Export.json(again.get(3))).isEqualTo(json);
        Collections.reverse(again);
        assertThat(JavaSources.of(again, "chips")).isEqualTo(usual);
      }
    } finally {
      Locale.setDefault(before);
    }
    assertThat(usual.values())
        .allMatch(text -> text.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')));
  }
}
